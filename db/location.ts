import { closeSync, existsSync, mkdirSync, openSync } from "node:fs";
import path from "node:path";
import { Refusal } from "@/lib/core/refusal";
import type { Driver } from "./driver";
import { openPostgres } from "./postgres-driver";
import { openSqlite } from "./sqlite-driver";

/** Where an installation keeps its data. */
export interface Location {
  dataDir: string;
  databaseUrl?: string;
}

export function sqliteFileOf({ dataDir }: Location): string {
  return path.join(dataDir, "quotewright.db");
}

/** A new name in the data folder, for a backup that the program makes by itself. */
export function ownBackupFile({ dataDir }: Location, occasion: string): string {
  return path.join(dataDir, "backups", `${new Date().toISOString().replace(/[:.]/g, "-")}-${occasion}.db`);
}

/** Databases hold password hashes and secrets, so only their owner may read them. */
export function createPrivateFile(file: string): void {
  mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
  closeSync(openSync(file, "a", 0o600));
}

/** `mustExist` keeps a command that is run in the wrong folder from starting an empty installation there. */
export function openDriver(location: Location, { mustExist = false } = {}): Driver {
  if (location.databaseUrl) return openPostgres(location.databaseUrl);
  const file = sqliteFileOf(location);
  if (!existsSync(file)) {
    if (mustExist)
      throw new Refusal(
        "notFound",
        `There is no database at ${file}. Set QUOTEWRIGHT_DATA or DATABASE_URL as the server has them.`,
      );
    createPrivateFile(file);
  }
  return openSqlite(file);
}

export async function closing<Value>(driver: Driver, work: (driver: Driver) => Promise<Value>): Promise<Value> {
  try {
    return await work(driver);
  } finally {
    await driver.close();
  }
}
