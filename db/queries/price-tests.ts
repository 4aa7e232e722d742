import { eq } from "drizzle-orm";
import { db } from "../connection";
import { priceTests } from "../schema/price-tests";

export type PriceTestRow = typeof priceTests.$inferSelect;

export async function allPriceTests(): Promise<PriceTestRow[]> {
  return db.select().from(priceTests).orderBy(priceTests.id);
}

export async function findPriceTest(id: string): Promise<PriceTestRow | undefined> {
  const [test] = await db.select().from(priceTests).where(eq(priceTests.id, id));
  return test;
}

export async function upsertPriceTest(test: PriceTestRow): Promise<void> {
  await db.insert(priceTests).values(test).onConflictDoUpdate({ target: priceTests.id, set: test });
}

export async function deletePriceTestRow(id: string): Promise<void> {
  await db.delete(priceTests).where(eq(priceTests.id, id));
}
