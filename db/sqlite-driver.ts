import { mkdirSync } from "node:fs";
import path from "node:path";
import Sqlite from "better-sqlite3";
import { memoize } from "@/lib/engine/memoize";
import type { Driver, Query } from "./driver";

function queryOn(connection: Sqlite.Database): Query {
  const prepare = memoize((sql: string) => connection.prepare(sql));
  return async (sql, params) => {
    const statement = prepare(sql);
    if (statement.reader) return statement.raw().all(params) as unknown[][];
    statement.run(params);
    return [];
  };
}

export function openSqlite(dataDir: string): Driver {
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  const file = path.join(dataDir, "quotewright.db");
  const writer = new Sqlite(file, { timeout: 30_000 });
  writer.pragma("journal_mode = WAL");
  writer.pragma("synchronous = FULL");
  writer.pragma("foreign_keys = ON");
  const reader = new Sqlite(file, { readonly: true, timeout: 30_000 });
  const write = queryOn(writer);
  // A connection has one transaction, and ours span awaits, so they take turns.
  let queue: Promise<unknown> = Promise.resolve();

  return {
    dialect: "sqlite",
    read: queryOn(reader),
    write(work) {
      const turn = queue.then(async () => {
        writer.exec("BEGIN IMMEDIATE");
        try {
          const value = await work(write);
          writer.exec("COMMIT");
          return value;
        } finally {
          if (writer.inTransaction) writer.exec("ROLLBACK");
        }
      });
      queue = turn.catch(() => undefined);
      return turn;
    },
    async close() {
      await queue;
      reader.close();
      writer.close();
    },
  };
}
