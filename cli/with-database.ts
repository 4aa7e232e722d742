import { closeDatabase, openDatabase } from "@/db/connection";
import { readSettings } from "@/lib/core/settings";

/** Runs a command on the installation that the settings name, which must exist already. */
export async function withDatabase<Value>(work: () => Promise<Value>): Promise<Value> {
  await openDatabase(readSettings(), { mustExist: true });
  try {
    return await work();
  } finally {
    await closeDatabase();
  }
}
