import { readdirSync } from "node:fs";
import { is } from "drizzle-orm";
import { getTableConfig, SQLiteTable } from "drizzle-orm/sqlite-core";
import { describe, expect, test } from "vitest";
import { DIALECTS, useDatabase } from "@/test/support/database";
import { closing, openDriver } from "./location";

const COLUMNS = {
  sqlite: `select t.name, c.name, lower(c.type), c."notnull" or c.pk > 0
    from sqlite_master t, pragma_table_info(t.name) c where t.type = 'table'`,
  postgres: `select table_name, column_name, data_type, is_nullable = 'NO'
    from information_schema.columns where table_schema = 'public'`,
};
const SAME_TYPE = { bigint: "integer", bytea: "blob" };

const line = (table, column, type, required) =>
  `${table}.${column} ${SAME_TYPE[type] ?? type}${required ? " not null" : ""}`;

async function declaredColumns() {
  const modules = await Promise.all(
    readdirSync("db/schema").map((file) => import(`./schema/${file.replace(".ts", "")}.ts`)),
  );
  return modules
    .flatMap(Object.values)
    .filter((value) => is(value, SQLiteTable))
    .map(getTableConfig)
    .flatMap(({ name, columns }) =>
      columns.map((column) => line(name, column.name, column.getSQLType(), column.notNull)),
    );
}

describe.each(DIALECTS)("on %s", (dialect) => {
  const location = useDatabase(dialect);
  const read = (sql) => closing(openDriver(location), (driver) => driver.read(sql, []));

  test("the migrations make exactly the columns that the schema declares", async () => {
    const made = (await read(COLUMNS[dialect])).filter(([table]) => table !== "migrations").map((row) => line(...row));
    expect(made.sort()).toEqual((await declaredColumns()).sort());
  });

  test.runIf(dialect === "sqlite")("every table has a primary key, by which backups page through it", async () => {
    const keyless =
      "select name from sqlite_master t where type = 'table' and not exists (select 1 from pragma_table_info(t.name) where pk > 0)";
    expect(await read(keyless)).toEqual([]);
  });

  test.runIf(dialect === "postgres")("all text sorts by its bytes, as in SQLite", async () => {
    const others =
      "select table_name, column_name from information_schema.columns where table_schema = 'public' and data_type = 'text' and collation_name is null";
    expect(await read(others)).toEqual([]);
  });
});
