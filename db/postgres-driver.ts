import pg from "pg";
import { log } from "@/lib/core/log";
import { StorageFault } from "@/lib/core/storage-fault";
import { createQueue, type Driver, type Query } from "./driver";
import { toPostgres } from "./postgres-sql";

/** Any number would do, as long as every server on one database uses the same. */
const WRITE_LOCK = 7_155_001;
// The last setting frees the lock when a server that holds it hangs or is cut off.
const BEGIN_WRITE = `begin isolation level read committed; set local lock_timeout = '30s';
  set local idle_in_transaction_session_timeout = '120s'; select pg_advisory_xact_lock(${WRITE_LOCK})`;

/** Counts and bigint columns arrive as text. None holds money, and all fit a number. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);
types.setTypeParser(pg.types.builtins.NUMERIC, Number);

function worded(error: unknown): unknown {
  if (!(error instanceof pg.DatabaseError)) return new StorageFault("lost", error);
  // It quotes the values of the row, which must stay out of the log.
  error.detail = undefined;
  const code = error.code ?? "";
  if (["53100", "25006"].includes(code)) return new StorageFault("full", error);
  if (["55P03", "53300"].includes(code)) return new StorageFault("busy", error);
  return /^(08|28|3D|57P|25P03)/.test(code) ? new StorageFault("lost", error) : error;
}

function rethrow(error: unknown): never {
  throw worded(error);
}

// PostgreSQL refuses a NUL even in a search. Input that is stored has been checked for one already.
const withoutNul = (value: unknown): unknown => (typeof value === "string" ? value.replaceAll("\0", "\uFFFD") : value);

function queryOn(client: pg.Pool | pg.PoolClient): Query {
  return async (sql, params) =>
    (await client.query({ text: toPostgres(sql), values: params.map(withoutNul), rowMode: "array" }).catch(rethrow))
      .rows;
}

export function openPostgres(connectionString: string): Driver {
  const pool = new pg.Pool({
    connectionString,
    types,
    max: 10,
    connectionTimeoutMillis: 10_000,
    query_timeout: 120_000,
    keepAlive: true,
    application_name: "quotewright",
  });
  // Without listeners a dropped connection would end the process. The pool opens another when one is needed.
  pool.on("connect", (client) => client.on("error", () => undefined));
  pool.on("error", (error) => log.warn({ cause: error.message }, "a database connection was lost"));
  // Waiting here, rather than on the lock, leaves the pool's other connections to readers.
  const inTurn = createQueue();
  const read = queryOn(pool);

  async function inTransaction<Value>(begin: string, work: (query: Query) => Promise<Value>): Promise<Value> {
    const client = await pool.connect().catch(rethrow);
    let broken = false;
    try {
      await client.query(begin).catch(rethrow);
      const value = await work(queryOn(client));
      const { command } = await client.query("commit").catch(rethrow);
      if (command !== "COMMIT") throw new Error("The transaction was rolled back, because a statement in it failed.");
      return value;
    } catch (error) {
      await client.query("rollback").catch(() => {
        broken = true;
      });
      throw error;
    } finally {
      client.release(broken);
    }
  }

  return {
    dialect: "postgres",
    read,
    write: (work) => inTurn(() => inTransaction(BEGIN_WRITE, work)),
    snapshot: (work) => inTransaction("begin isolation level repeatable read read only", work),
    async tables() {
      return (await read("select tablename from pg_tables where schemaname = current_schema()", [])).map(([name]) =>
        String(name),
      );
    },
    async deferReferences(query) {
      const references = await query(
        `select conrelid::regclass::text, quote_ident(conname) from pg_constraint
         where contype = 'f' and not condeferrable and connamespace = current_schema()::regnamespace`,
        [],
      );
      for (const [table, name] of references)
        await query(`alter table ${table} alter constraint ${name} deferrable`, []);
      await query("set constraints all deferred", []);
    },
    close: () => inTurn(() => pool.end()),
  };
}
