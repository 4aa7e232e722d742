import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterEach, beforeEach } from "vitest";
import { closeDatabase, openDatabase } from "@/db/connection";

/** Gives each test of the file an empty, migrated database. */
export function useDatabase() {
  let dataDir = "";
  beforeEach(async () => {
    dataDir = mkdtempSync(path.join(tmpdir(), "quotewright-"));
    await openDatabase({ dataDir });
  });
  afterEach(async () => {
    await closeDatabase();
    rmSync(dataDir, { recursive: true });
  });
}
