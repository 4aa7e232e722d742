import { execFileSync, spawnSync } from "node:child_process";
import { renameSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { closeDatabase } from "@/db/connection";
import { sqliteFileOf } from "@/db/location";
import { cartWith } from "@/test/support/catalogs";
import { clientOf, sessionOf } from "@/test/support/client";
import { useDatabase } from "@/test/support/database";
import { seedShop } from "@/test/support/installation";
import { seedQuote } from "@/test/support/seed";
import { runCommand, settingsFor } from "@/test/support/server";
import { useServers } from "./serve";

/** A server with one saved edit, whose database nothing else holds open. */
async function serveQuote(serve) {
  const { owner } = await seedShop();
  const { id } = await seedQuote(owner, cartWith([]));
  const session = await sessionOf(owner);
  await closeDatabase();
  const server = await serve();
  const client = clientOf(server.url, session);
  const rename = (version: number, name: string) => client.edit(id, version, { type: "setHeader", set: { name } });
  expect(await rename(1, "Before")).toMatchObject({ ok: true });
  return {
    server,
    async expectRefusal(words: string) {
      expect(await rename(2, "During")).toMatchObject({ kind: "unavailable", message: expect.stringContaining(words) });
    },
    async expectRecovery() {
      expect((await client.view(id)).value.view).toMatchObject({ name: "Before", version: 2 });
      expect((await rename(2, "After")).value.view).toMatchObject({ name: "After", version: 3 });
      expect(await health()).toBe(200);
      expect(server.output()).not.toContain(/=([^.]+)/.exec(session.cookie)[1]);
    },
    health,
    read: () => client.view(id),
  };
  async function health() {
    return (await client.send("/api/health")).status;
  }
}

describe("on SQLite", () => {
  const location = useDatabase("sqlite");
  const serve = useServers(location);

  // A limit on the size of the server's files makes its writes fail as on a full disk, and needs no root.
  test.skipIf(spawnSync("prlimit").error)("a full disk refuses changes, keeps reads working, and passes", async () => {
    const app = await serveQuote(serve);
    const limitFiles = (bytes) => execFileSync("prlimit", ["--pid", `${app.server.pid}`, `--fsize=${bytes}:`]);
    limitFiles(4096);
    await app.expectRefusal("disk is full");
    expect((await app.read()).value.view.name).toBe("Before");
    limitFiles("unlimited");
    await app.expectRecovery();
  });

  test("a database that is taken away accepts nothing, and is used again once it is back or restored", async () => {
    const app = await serveQuote(serve);
    const away = `${location.dataDir}-away`;
    const backup = `${location.dataDir}/backup.db`;
    await runCommand(["backup", backup], settingsFor(location));
    renameSync(location.dataDir, away);
    await app.expectRefusal("cannot be reached");
    expect(await app.health()).toBe(503);
    renameSync(away, location.dataDir);
    await app.expectRecovery();

    rmSync(sqliteFileOf(location));
    await app.expectRefusal("cannot be reached");
    expect(await runCommand(["restore", backup], settingsFor(location))).toMatchObject({ code: 0 });
    await app.expectRecovery();
  });
});

describe("on PostgreSQL", () => {
  const location = useDatabase("postgres");
  const serve = useServers(location);

  test("a database server that stops gives a clear error, and is used again once it is back", async () => {
    const app = await serveQuote(serve);
    await location.postgres.stop();
    await app.expectRefusal("cannot be reached");
    expect(await app.health()).toBe(503);
    await location.postgres.start();
    await app.expectRecovery();
  });
});
