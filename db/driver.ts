/** Runs one statement, with `?` for each parameter, and gives each row as an array of values. */
export type Query = (sql: string, params: unknown[]) => Promise<unknown[][]>;

/** What differs between databases. Everything else in db/ is written in the SQL they share. */
export interface Driver {
  dialect: "sqlite" | "postgres";
  /** Reads what is committed, without waiting for writers. */
  read: Query;
  /** Runs `work` in a transaction. Transactions run one at a time, across processes too. */
  write<Value>(work: (query: Query) => Promise<Value>): Promise<Value>;
  close(): Promise<void>;
}
