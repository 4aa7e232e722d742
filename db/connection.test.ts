import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { audit } from "@/lib/audit/audit";
import { listQuerySchema } from "@/lib/core/paging";
import { storeFile } from "@/lib/files/store-file";
import { DIALECTS, useDatabase } from "@/test/support/database";
import { afterCommit, transaction } from "./connection";
import { closing, openDriver } from "./location";
import { toPostgres } from "./postgres-sql";
import { listAuditRows } from "./queries/audit";
import { findFile } from "./queries/files";
import { findUser, insertRole } from "./queries/people";
import { nextNumber, readSetting, writeSetting } from "./queries/settings";

test("a question mark inside quotes is not a parameter", () => {
  expect(toPostgres(`select "a?" from t where b = ? and c = 'it''s ?' and d = ?`)).toBe(
    `select "a?" from t where b = $1 and c = 'it''s ?' and d = $2`,
  );
});

describe.each(DIALECTS)("on %s", (dialect) => {
  const location = useDatabase(dialect);

  test("a transaction that fails leaves nothing, and runs nothing afterwards", async () => {
    const after = [];
    const failing = transaction(async () => {
      await writeSetting("a", 1);
      afterCommit(() => after.push("failed"));
      await transaction(() => writeSetting("b", 2));
      throw new Error("no");
    });
    await expect(failing).rejects.toThrow("no");
    await transaction(async () => afterCommit(() => after.push("stored")));
    expect([await readSetting("a"), await readSetting("b"), after]).toEqual([undefined, undefined, ["stored"]]);
  });

  test("readers neither wait for a transaction nor see it", async () => {
    let finish = () => {};
    let written = () => {};
    const isWritten = new Promise((resolve) => (written = resolve));
    const writing = transaction(async () => {
      await writeSetting("a", 1);
      written();
      await new Promise((resolve) => (finish = resolve));
    });
    await isWritten;
    expect(await readSetting("a")).toBeUndefined();
    finish();
    await writing;
    expect(await readSetting("a")).toBe(1);
  });

  test("transactions take turns, so a read and a write lose no update", async () => {
    const add = () => transaction(async () => writeSetting("sum", ((await readSetting<number>("sum")) ?? 0) + 1));
    await Promise.all(Array.from({ length: 30 }, add));
    expect(await readSetting("sum")).toBe(30);
  });

  test.runIf(dialect === "postgres")("they take turns across servers too", async () => {
    await nextNumber("sum", 0);
    const add = (driver) =>
      driver.write(async (query) => {
        const [[value]] = await query("select value from counters where name = 'sum'", []);
        await query("update counters set value = ? where name = 'sum'", [value + 1]);
      });
    const server = () =>
      closing(openDriver(location), (driver) => Promise.all(Array.from({ length: 20 }, () => add(driver))));
    await Promise.all([server(), server(), server()]);
    expect(await nextNumber("sum")).toBe(61);
  });

  test.runIf(dialect === "postgres")(
    "a transaction that hid a failed statement is not reported as stored",
    async () => {
      const hiding = transaction(async () => {
        await writeSetting("a", 1);
        await insertRole({ name: "admin", description: "", permissions: [] }).catch(() => undefined);
      });
      await expect(hiding).rejects.toThrow("rolled back");
    },
  );

  test("large numbers, bytes and any text come back as they went in", async () => {
    await nextNumber("big", 2 ** 40);
    expect(await nextNumber("big")).toBe(2 ** 40 + 1);
    const content = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    const file = await storeFile({
      purpose: "image",
      name: `'; -- $1 ? \\ "名前" 😀`,
      mediaType: "image/png",
      content,
    });
    expect(await findFile(file.id)).toEqual(file);
    expect(await findUser("no\0body")).toBeUndefined();
  });

  test("search and order are the same", async () => {
    for (const name of ["b", "Ärger 100%", "a_c", "B", "abc"])
      await audit({ name }, "x", { type: "user", id: "x" }, "");
    const names = async (query) =>
      (await listAuditRows(listQuerySchema.parse(query), {})).rows.map((row) => row.actorName);
    expect(await names({ sort: "actor" })).toEqual(["B", "a_c", "abc", "b", "Ärger 100%"]);
    expect(await names({ q: "ÄRGER %" })).toEqual(["Ärger 100%"]);
    expect(await names({ q: "a_c" })).toEqual(["a_c"]);
  });

  test("the error of a failed statement holds none of its values", async () => {
    const role = { name: ["top", "secret"].join("-"), description: "", permissions: [] };
    await insertRole(role);
    const error = inspect(await insertRole(role).catch((error) => error), { depth: 5 });
    expect(error).toMatch(/unique/i);
    expect(error).not.toContain(role.name);
  });
});
