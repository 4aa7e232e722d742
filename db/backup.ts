import { existsSync, renameSync, rmSync } from "node:fs";
import { Refusal } from "@/lib/core/refusal";
import { copyRows } from "./copy-rows";
import type { Driver } from "./driver";
import { closing, createPrivateFile } from "./location";
import { appliedMigrations, migrate } from "./migrate";
import { openSqlite } from "./sqlite-driver";

/** Writes the whole installation to one SQLite file, from either database, without holding up its servers. */
export async function writeBackup(source: Driver, file: string): Promise<void> {
  if (existsSync(file)) throw new Refusal("conflict", `${file} exists already. Choose another name.`);
  const applied = await appliedMigrations(source);
  if (applied.length === 0) throw new Refusal("notFound", "The database is empty, so there is nothing to back up.");
  // A file under the final name is always whole.
  const partial = `${file}.${process.pid}.partial`;
  createPrivateFile(partial);
  try {
    if (source.dialect === "sqlite") await source.read("vacuum into ?", [partial]);
    else {
      await closing(openSqlite(partial), async (copy) => {
        await migrate(copy, applied);
        await copyRows(source, copy);
      });
    }
    renameSync(partial, file);
  } finally {
    rmSync(partial, { force: true });
  }
}
