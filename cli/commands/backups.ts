import path from "node:path";
import { writeBackup } from "@/db/backup";
import { closing, openDriver, ownBackupFile } from "@/db/location";
import { copyToPostgres, type Restored, restoreBackup } from "@/db/restore";
import { Refusal } from "@/lib/core/refusal";
import { readSettings } from "@/lib/core/settings";

export async function backup(given?: string): Promise<void> {
  const settings = readSettings();
  const file = given ? path.resolve(given) : ownBackupFile(settings, "backup");
  await closing(openDriver(settings, { mustExist: true }), (driver) => writeBackup(driver, file));
  console.log(file);
}

function report({ rows, replaced }: Restored): void {
  if (replaced) console.log(`What was there before is in ${replaced}`);
  console.log(`Copied ${rows} rows.`);
}

export async function restore(file: string, options: { replace?: boolean }): Promise<void> {
  report(await restoreBackup(file, readSettings(), options));
}

export async function moveToPostgres(options: { replace?: boolean }): Promise<void> {
  const { dataDir, databaseUrl } = readSettings();
  if (!databaseUrl) throw new Refusal("invalid", "Set DATABASE_URL to the PostgreSQL database to move to.");
  report(await copyToPostgres({ dataDir, databaseUrl }, options));
  console.log("Start Quotewright with the same DATABASE_URL. The SQLite file is unchanged, and no longer used.");
}
