/** Runs one statement, with `?` for each parameter, and gives each row as an array of values. */
export type Query = (sql: string, params: unknown[]) => Promise<unknown[][]>;

type InTransaction = <Value>(work: (query: Query) => Promise<Value>) => Promise<Value>;

/** What differs between databases. Everything else in db/ is written in the SQL they share. */
export interface Driver {
  dialect: "sqlite" | "postgres";
  /** Reads what is committed, without waiting for writers. */
  read: Query;
  /** Runs `work` in a transaction. Transactions run one at a time, across processes too. */
  write: InTransaction;
  /** Lets `work` read the database as it was at one moment, while writers go on. */
  snapshot: InTransaction;
  /** In SQLite, in the order that they were created. */
  tables(): Promise<string[]>;
  /** Puts off the checks of foreign keys until this transaction commits. */
  deferReferences(query: Query): Promise<void>;
  close(): Promise<void>;
}

/** Runs jobs one after another. */
export function createQueue(): <Value>(job: () => Promise<Value>) => Promise<Value> {
  let last: Promise<unknown> = Promise.resolve();
  return (job) => {
    const turn = last.then(job);
    last = turn.catch(() => undefined);
    return turn;
  };
}
