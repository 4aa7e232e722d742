import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { transaction } from "@/db/connection";
import { useDatabase, usePostgres } from "@/test/support/database";
import { seedInstallation } from "@/test/support/installation";
import { seedUser } from "@/test/support/seed";
import { runCommand, settingsFor } from "@/test/support/server";
import { closeDatabase, openDatabase } from "./connection";
import { closing, openDriver, sqliteFileOf } from "./location";
import { appliedMigrations, migrate } from "./migrate";
import { MIGRATIONS } from "./migrations";
import { allUsers } from "./queries/people";
import { writeSetting } from "./queries/settings";
import { openSqlite } from "./sqlite-driver";

const here = useDatabase("sqlite");
const inData = (name: string) => path.join(here.dataDir, name);
const run = (location, ...args: string[]) => runCommand(args, settingsFor(location));

/** Every row of every table. */
function contentsOf(location) {
  return closing(openDriver(location), async (driver) => {
    const contents = {};
    for (const table of await driver.tables()) {
      if (table !== "migrations")
        contents[table] = (await driver.read(`select * from ${table}`, [])).map((row) => JSON.stringify(row)).sort();
    }
    return contents;
  });
}

describe("with PostgreSQL", () => {
  const postgres = usePostgres();

  test("an installation goes there and back with every row intact", async () => {
    await seedInstallation();
    // More rows than one batch holds.
    await transaction(async () => {
      for (let i = 0; i < 120; i++) await writeSetting(`${i % 2 ? "Key" : "key"}-${i}`, i);
    });
    const original = await contentsOf(here);
    const moved = { dataDir: here.dataDir, databaseUrl: await postgres.createDatabase() };
    expect(await run(moved, "move-to-postgres")).toMatchObject({ code: 0, stderr: "" });
    expect(await contentsOf(moved)).toEqual(original);
    expect(await run(moved, "move-to-postgres")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--replace"),
    });

    const file = (await run(moved, "backup")).stdout.trim();
    const back = { dataDir: inData("back") };
    for (const target of [back, moved]) {
      expect(await run(target, "restore", file, "--replace")).toMatchObject({ code: 0, stderr: "" });
      expect(await contentsOf(target)).toEqual(original);
    }
    expect(await contentsOf(here)).toEqual(original);
  });

  test("a newer database is refused there too, and a wrong address is explained without its password", async () => {
    const newer = { dataDir: here.dataDir, databaseUrl: await postgres.createDatabase() };
    await closing(openDriver(newer), async (driver) => {
      await migrate(driver, []);
      await driver.write((query) => query("insert into migrations values ('9999-future', '')", []));
      expect((await runCommand(["start"], { ...settingsFor(newer), PORT: "0" })).stderr).toContain("newer release");
      expect(await driver.tables()).toEqual(["migrations"]);
    });
    const wrong = { ...newer, databaseUrl: `${newer.databaseUrl.replace("@", ":hunter2@")}_missing` };
    const { code, stderr } = await run(wrong, "backup");
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/^The database cannot be used: database "\w+" does not exist\. .*\n$/),
    ]);
    expect(stderr).not.toContain("hunter2");
  });
});

test("a backup holds only what was committed, and restoring it keeps what it replaces", async () => {
  await seedUser("Ada", "admin");
  const before = await contentsOf(here);
  const file = inData("backup.db");
  await transaction(async () => {
    await seedUser("Rae", "rep");
    expect(await run(here, "backup", file)).toMatchObject({ code: 0, stdout: `${file}\n` });
  });
  const after = await contentsOf(here);
  if (process.platform !== "win32") expect(statSync(file).mode & 0o777).toBe(0o600);
  expect((await run(here, "backup", file)).stderr).toContain("exists already");
  expect((await run(here, "restore", file)).stderr).toContain("--replace");
  expect(await contentsOf(here)).toEqual(after);

  const { stdout } = await run(here, "restore", file, "--replace");
  expect(await contentsOf(here)).toEqual(before);
  await run(here, "restore", /is in (.+)/.exec(stdout)[1], "--replace");
  expect(await contentsOf(here)).toEqual(after);
});

test("what is not a whole backup is refused, and changes nothing", async () => {
  await seedUser("Ada", "admin");
  const whole = readFileSync((await run(here, "backup")).stdout.trim());
  for (const content of ["", "some notes", whole.subarray(0, whole.length / 2)]) {
    writeFileSync(inData("bad.db"), content);
    expect((await run(here, "restore", inData("bad.db"), "--replace")).stderr).toContain("is not a Quotewright backup");
  }
  expect(await allUsers()).toHaveLength(1);
  expect((await run({ dataDir: inData("elsewhere") }, "backup")).stderr).toContain("There is no database at");
});

test("an older SQLite database is backed up before it is migrated, and only then", async () => {
  await closeDatabase();
  const older = { dataDir: inData("older") };
  const names = Object.keys(MIGRATIONS);
  await closing(openDriver(older), (driver) => migrate(driver, names.slice(0, -1)));
  for (let starts = 0; starts < 2; starts++) {
    await openDatabase(older);
    await closeDatabase();
  }
  const backups = readdirSync(inData("older/backups"));
  expect(backups).toEqual([expect.stringContaining(`before-${names.at(-1)}`)]);
  const backup = inData(`older/backups/${backups[0]}`);
  expect(await closing(openSqlite(backup), appliedMigrations)).toEqual(names.slice(0, -1));
  expect(await closing(openDriver(older), appliedMigrations)).toEqual(names);
  expect(await run(here, "restore", backup)).toMatchObject({ code: 0 });
});

test("a database or a backup from a newer release is refused untouched", async () => {
  await closeDatabase();
  await closing(openDriver(here), (driver) =>
    driver.write((query) => query("insert into migrations values ('9999-future', '')", [])),
  );
  const bytes = readFileSync(sqliteFileOf(here));
  const refusal = { code: 2, stderr: expect.stringContaining("newer release") };
  expect(await runCommand(["start"], { ...settingsFor(here), PORT: "0" })).toMatchObject(refusal);
  expect(await run({ dataDir: inData("other") }, "restore", sqliteFileOf(here))).toMatchObject(refusal);
  expect(readFileSync(sqliteFileOf(here)).equals(bytes)).toBe(true);
});
