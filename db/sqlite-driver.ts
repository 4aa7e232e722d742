import { statSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { StorageFault } from "@/lib/core/storage-fault";
import { memoize } from "@/lib/engine/memoize";
import { createQueue, type Driver, type Query } from "./driver";

const BUSY_TIMEOUT_MS = 30_000;

function worded(error: unknown): unknown {
  const code = error instanceof Sqlite.SqliteError ? error.code : "";
  if (/^SQLITE_(FULL|READONLY|IOERR_(WRITE|FSYNC|TRUNCATE|SHMSIZE))/.test(code)) return new StorageFault("full", error);
  if (/^SQLITE_(IOERR|CANTOPEN)/.test(code)) return new StorageFault("lost", error);
  return code.startsWith("SQLITE_BUSY") ? new StorageFault("busy", error) : error;
}

function queryOn(connection: Sqlite.Database): Query {
  const prepare = memoize((sql: string) => connection.prepare(sql));
  return async (sql, params) => {
    try {
      const statement = prepare(sql);
      if (statement.reader) return statement.raw().all(params) as unknown[][];
      statement.run(params);
      return [];
    } catch (error) {
      throw worded(error);
    }
  };
}

const inodeOf = (file: string): bigint | undefined => statSync(file, { bigint: true, throwIfNoEntry: false })?.ino;

interface Connections {
  inode?: bigint;
  writer: Sqlite.Database;
  write: Query;
  read: Query;
  close(): void;
}

function connect(file: string): Connections {
  const writer = new Sqlite(file, { timeout: BUSY_TIMEOUT_MS });
  try {
    writer.pragma("journal_mode = WAL");
    writer.pragma("synchronous = FULL");
    writer.pragma("foreign_keys = ON");
    const reader = new Sqlite(file, { readonly: true, timeout: BUSY_TIMEOUT_MS });
    const close = (): void => {
      reader.close();
      writer.close();
    };
    return { inode: inodeOf(file), writer, write: queryOn(writer), read: queryOn(reader), close };
  } catch (error) {
    writer.close();
    throw worded(error);
  }
}

export function openSqlite(file: string): Driver {
  let open: Connections | undefined = connect(file);
  // A connection has one transaction, and ours span awaits, so they take turns.
  const inTurn = createQueue();

  /** A deleted file stays writable through an open connection, and what is saved there would be lost with it. */
  function current(): Connections {
    const inode = inodeOf(file);
    if (open && open.inode !== inode) {
      open.close();
      open = undefined;
    }
    if (inode === undefined) throw new StorageFault("lost", new Error(`${file} is gone.`));
    open ??= connect(file);
    return open;
  }

  const read: Query = async (sql, params) => current().read(sql, params);

  return {
    dialect: "sqlite",
    read,
    write: (work) =>
      inTurn(async () => {
        const { writer, write } = current();
        const query: Query = async (sql, params) => {
          // SQLite rolls back by itself on a full disk, and would run what follows outside any transaction.
          if (!writer.inTransaction) throw new StorageFault("lost", new Error("The transaction has ended early."));
          return write(sql, params);
        };
        await write("begin immediate", []);
        try {
          const value = await work(query);
          current();
          await query("commit", []);
          return value;
        } finally {
          if (writer.inTransaction) writer.exec("rollback");
        }
      }),
    async snapshot(work) {
      const connection = new Sqlite(file, { readonly: true, timeout: BUSY_TIMEOUT_MS });
      try {
        connection.exec("begin");
        return await work(queryOn(connection));
      } finally {
        connection.close();
      }
    },
    async tables() {
      const sql = "select name from sqlite_master where type = 'table' and name not like 'sqlite%' order by rowid";
      return (await read(sql, [])).map(([name]) => String(name));
    },
    async deferReferences(query) {
      await query("pragma defer_foreign_keys = on", []);
    },
    close: () => inTurn(async () => open?.close()),
  };
}
