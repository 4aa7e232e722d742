import { afterEach, expect, test, vi } from "vitest";
import { saveCompany } from "@/lib/company/save-company";
import { useDatabase } from "@/test/support/database";
import { seedUser } from "@/test/support/seed";
import { audit } from "./audit";
import { listAuditLog } from "./list-audit-log";

useDatabase();
afterEach(() => vi.useRealTimers());

test("filters by area, person, words and the company's own days", async () => {
  const [admin, rep] = [await seedUser("Ada", "admin"), await seedUser("Rae", "rep")];
  vi.setSystemTime("2030-01-01T00:00:00Z");
  await saveCompany(admin, { name: "Fernhill", timeZone: "Asia/Tokyo" });
  const instants = {
    before: "01T14:59:59.999",
    first: "01T15:00:00.000",
    last: "02T14:59:59.999",
    after: "02T15:00:00.000",
  };
  for (const [summary, at] of Object.entries(instants)) {
    vi.setSystemTime(`2030-03-${at}Z`);
    await audit(rep, "test", { type: "catalog", id: "x" }, summary);
  }
  const found = async (query) => (await listAuditLog(admin, query)).rows.map((row) => row.summary);
  expect(await found({ from: "2030-03-02", to: "2030-03-02" })).toEqual(["last", "first"]);
  expect(await found({ person: rep.id, q: "FIRST" })).toEqual(["first"]);
  expect(await found({ person: admin.id, area: "catalog" })).toEqual([]);
  expect(await found({ area: "company" })).toEqual([
    "Changed the company's name from “Quotewright” to “Fernhill”; time zone from “UTC” to “Asia/Tokyo”",
  ]);
  await expect(listAuditLog(rep, {})).rejects.toThrow("role does not allow");
});
