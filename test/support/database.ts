import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach } from "vitest";
import { closeDatabase, openDatabase } from "@/db/connection";
import type { Location } from "@/db/location";
import { startPostgres } from "./postgres";

export const DIALECTS = ["sqlite", "postgres"];

/** A PostgreSQL server for the enclosing file or `describe`. Its methods are there once the tests run. */
export function usePostgres() {
  const server = {} as Awaited<ReturnType<typeof startPostgres>>;
  beforeAll(async () => void Object.assign(server, await startPostgres()));
  afterAll(() => server.remove());
  return server;
}

/**
 * Gives each test of the enclosing file or `describe` an empty, migrated database, and says where the current one is.
 * It is SQLite unless the argument or TEST_DATABASE says "postgres".
 */
export function useDatabase(dialect = process.env.TEST_DATABASE) {
  const postgres = dialect === "postgres" ? usePostgres() : undefined;
  const location: Location & { postgres: typeof postgres } = { dataDir: "", postgres };
  beforeEach(async () => {
    location.dataDir = mkdtempSync(path.join(tmpdir(), "quotewright-"));
    location.databaseUrl = await postgres?.createDatabase();
    await openDatabase(location);
  });
  afterEach(async () => {
    await closeDatabase();
    rmSync(location.dataDir, { recursive: true });
  });
  return location;
}
