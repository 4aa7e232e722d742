import type { Driver } from "./driver";
import { MIGRATIONS } from "./migrations";

export async function migrate(driver: Driver): Promise<void> {
  await driver.write(async (query) => {
    await query("create table if not exists migrations (name text primary key, applied_at text not null)", []);
    const applied = new Set((await query("select name from migrations", [])).map(([name]) => name));
    for (const [name, migration] of Object.entries(MIGRATIONS)) {
      if (applied.has(name)) continue;
      for (const statement of migration({ blob: driver.dialect === "sqlite" ? "blob" : "bytea" })) {
        await query(statement, []);
      }
      await query("insert into migrations (name, applied_at) values (?, ?)", [name, new Date().toISOString()]);
    }
  });
}
