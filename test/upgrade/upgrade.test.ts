import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { closeDatabase, openDatabase } from "@/db/connection";
import { sqliteFileOf } from "@/db/location";
import { restoreBackup } from "@/db/restore";
import { compileCatalog, priceCartInput } from "@/lib/engine";
import { actorOfRequest } from "@/lib/people/auth";
import { sessionOf } from "@/test/support/client";
import { DIALECTS, useDatabase } from "@/test/support/database";
import { factsOf } from "./facts";

// A release's fixtures never change once it is out. If this fails, the new release needs a migration.
describe.each(readdirSync("test/upgrade/releases"))("what release %s left", (release) => {
  const read = (name: string) => readFileSync(`test/upgrade/releases/${release}/${name}`);
  const json = (name: string) => JSON.parse(read(`${name}.json`).toString());

  test("its catalog file prices its carts the same", () => {
    const catalog = compileCatalog(json("catalog"));
    const carts = json("carts");
    expect(carts.map(({ cart }) => priceCartInput(catalog, cart, cart.today).grandTotal)).toEqual(
      carts.map(({ grandTotal }) => grandTotal),
    );
  });

  describe.each(DIALECTS)("on %s", (dialect) => {
    const location = useDatabase(dialect);

    test("its database opens whole, with the same totals on sent quotes", async () => {
      await closeDatabase();
      const file = dialect === "sqlite" ? sqliteFileOf(location) : path.join(location.dataDir, "backup.db");
      writeFileSync(file, gunzipSync(read("database.db.gz")));
      if (dialect === "postgres") await restoreBackup(file, location);
      await openDatabase(location);
      expect(await factsOf(location)).toMatchObject(json("facts"));
      expect(await actorOfRequest(new Headers(await sessionOf({ email: "rae.rep@example.com" })))).toMatchObject({
        roles: ["rep"],
      });
    });
  });
});
