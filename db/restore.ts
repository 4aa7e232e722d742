import { chmodSync, copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import path from "node:path";
import { isRefusal, Refusal } from "@/lib/core/refusal";
import { writeBackup } from "./backup";
import { copyRows } from "./copy-rows";
import type { Driver } from "./driver";
import { closing, type Location, openDriver, ownBackupFile } from "./location";
import { appliedMigrations, migrate } from "./migrate";
import { openSqlite } from "./sqlite-driver";

export interface Restored {
  rows: number;
  /** The backup of what was there before, if anything was. */
  replaced?: string;
}

async function checkBackup(copy: string, shownAs: string): Promise<void> {
  const whole = await Promise.resolve()
    .then(() =>
      closing(
        openSqlite(copy),
        async (backup) =>
          (await appliedMigrations(backup)).length > 0 &&
          (await backup.read("pragma integrity_check", []))[0]?.[0] === "ok",
      ),
    )
    .catch((error) => {
      if (isRefusal(error)) throw error;
      return false;
    });
  if (!whole)
    throw new Refusal("invalid", `${shownAs} is not a Quotewright backup, or is damaged. Nothing was changed.`);
}

async function isInUse(driver: Driver): Promise<boolean> {
  return (
    (await appliedMigrations(driver)).length > 0 && (await driver.read("select 1 from users limit 1", [])).length > 0
  );
}

async function load(copy: string, location: Location, replace: boolean): Promise<Restored> {
  return closing(openDriver(location), async (target) => {
    const replaced = (await isInUse(target)) ? ownBackupFile(location, "before-restore") : undefined;
    if (replaced && !replace) {
      throw new Refusal(
        "conflict",
        "The database to fill already holds an installation. Add --replace to overwrite it; it is backed up first.",
      );
    }
    if (replaced) await writeBackup(target, replaced);
    await migrate(target);
    return closing(openSqlite(copy), async (backup) => {
      await migrate(backup);
      return { rows: await copyRows(backup, target), replaced };
    });
  });
}

/** A backup is checked and migrated as a copy, so that the file itself never changes. */
async function withScratchFile<Value>({ dataDir }: Location, work: (file: string) => Promise<Value>): Promise<Value> {
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  const folder = mkdtempSync(path.join(dataDir, "restoring-"));
  try {
    return await work(path.join(folder, "copy.db"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Fills either database from a backup of this or an earlier release, in one transaction. */
export async function restoreBackup(file: string, location: Location, { replace = false } = {}): Promise<Restored> {
  if (!existsSync(file)) throw new Refusal("notFound", `There is no file ${file}.`);
  return withScratchFile(location, async (copy) => {
    copyFileSync(file, copy);
    chmodSync(copy, 0o600);
    // The database of a server that was killed has its last changes in this second file.
    if (existsSync(`${file}-wal`)) copyFileSync(`${file}-wal`, `${copy}-wal`);
    await checkBackup(copy, file);
    return load(copy, location, replace);
  });
}

/** Copies the SQLite database in the data folder to PostgreSQL, and leaves it as it is. */
export async function copyToPostgres(location: Required<Location>, { replace = false } = {}): Promise<Restored> {
  return closing(openDriver({ dataDir: location.dataDir }, { mustExist: true }), (source) =>
    withScratchFile(location, async (copy) => {
      await writeBackup(source, copy);
      return load(copy, location, replace);
    }),
  );
}
