import type { Driver, Query } from "./driver";

/** Small, because a row may hold a whole file or catalog. */
const BATCH_ROWS = 50;

interface Table {
  name: string;
  columns: string[];
  key: string[];
}

const quoted = (names: string[]): string => names.map((name) => `"${name}"`).join(", ");
const placeholders = (values: unknown[]): string => `(${values.map(() => "?").join(", ")})`;

async function tablesOf(sqlite: Driver): Promise<Table[]> {
  const names = (await sqlite.tables()).filter((name) => name !== "migrations");
  return Promise.all(
    names.map(async (name) => {
      const namesOf = async (clause: string): Promise<string[]> =>
        (await sqlite.read(`select name from pragma_table_info(?) ${clause}`, [name])).map(([column]) =>
          String(column),
        );
      return { name, columns: await namesOf("order by cid"), key: await namesOf("where pk > 0 order by pk") };
    }),
  );
}

async function copyTable(read: Query, write: Query, { name, columns, key }: Table): Promise<number> {
  let copied = 0;
  let after: unknown[] = [];
  for (;;) {
    const where = after.length > 0 ? `where (${quoted(key)}) > ${placeholders(after)}` : "";
    const rows = await read(
      `select ${quoted(columns)} from "${name}" ${where} order by ${quoted(key)} limit ${BATCH_ROWS}`,
      after,
    );
    const last = rows.at(-1);
    if (!last) return copied;
    await write(`insert into "${name}" (${quoted(columns)}) values ${rows.map(placeholders).join(", ")}`, rows.flat());
    copied += rows.length;
    after = key.map((column) => last[columns.indexOf(column)]);
  }
}

/**
 * Replaces every row of `to` with those of `from` at one moment, all or nothing, and gives their number.
 * Both have the same migrations, and at least one is SQLite, which describes the tables.
 */
export async function copyRows(from: Driver, to: Driver): Promise<number> {
  const tables = await tablesOf(from.dialect === "sqlite" ? from : to);
  return from.snapshot((read) =>
    to.write(async (write) => {
      await to.deferReferences(write);
      for (const { name } of tables.toReversed()) await write(`delete from "${name}"`, []);
      let copied = 0;
      for (const table of tables) copied += await copyTable(read, write, table);
      return copied;
    }),
  );
}
