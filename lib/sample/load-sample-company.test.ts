import { afterEach, expect, test, vi } from "vitest";
import { allUsers } from "@/db/queries/people";
import { priceQuote } from "@/lib/quotes/price-quote";
import { useDatabase } from "@/test/support/database";
import { seedUser } from "@/test/support/seed";
import { loadSampleCompany } from "./load-sample-company";

useDatabase();
afterEach(() => vi.useRealTimers());

test.each([
  ["2026-03-15", "2026-04-01", "2029-03-31"],
  ["2029-02-28", "2029-03-01", "2032-02-29"],
])("loaded on %s, the quotes start on %s and keep their totals", async (today, startDate, endDate) => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(`${today}T12:00:00Z`) });
  const { rampedSuite } = await loadSampleCompany(await seedUser("Ada Admin", "admin"));
  expect((await priceQuote(rampedSuite)).result).toMatchObject({ startDate, endDate, total: "229259.46" });
});

test("it adds nobody who could sign in, and never replaces a catalog", async () => {
  const admin = await seedUser("Ada Admin", "admin");
  await loadSampleCompany(admin);
  expect(await allUsers()).toHaveLength(1);
  await expect(loadSampleCompany(admin)).rejects.toThrow("while the catalog is empty");
});
