import { Refusal } from "@/lib/core/refusal";
import type { Driver, Query } from "./driver";
import { MIGRATIONS } from "./migrations";

async function namesIn(query: Query): Promise<string[]> {
  const names = (await query("select name from migrations", [])).map(([name]) => String(name));
  const unknown = names.filter((name) => !Object.hasOwn(MIGRATIONS, name));
  if (unknown.length === 0) return names;
  throw new Refusal(
    "conflict",
    `This database was made by a newer release of Quotewright (it has the migration ${unknown[0]}) and was left untouched. Upgrade Quotewright, or restore a backup from before that release.`,
  );
}

/** Only reads. Refuses a database from a newer release. */
export async function appliedMigrations(driver: Driver): Promise<string[]> {
  return (await driver.tables()).includes("migrations") ? namesIn(driver.read) : [];
}

/** Applies those of `names` that the database lacks, all or none. */
export async function migrate(driver: Driver, names = Object.keys(MIGRATIONS)): Promise<void> {
  await driver.write(async (query) => {
    await query("create table if not exists migrations (name text primary key, applied_at text not null)", []);
    const applied = await namesIn(query);
    for (const [name, migration] of Object.entries(MIGRATIONS)) {
      if (applied.includes(name) || !names.includes(name)) continue;
      for (const statement of migration({ blob: driver.dialect === "sqlite" ? "blob" : "bytea" })) {
        await query(statement, []);
      }
      await query("insert into migrations (name, applied_at) values (?, ?)", [name, new Date().toISOString()]);
    }
  });
}
