import { eq } from "drizzle-orm";
import { db } from "../connection";
import { customers, taxRates } from "../schema/customers";

export type Customer = typeof customers.$inferSelect;
export type TaxRate = typeof taxRates.$inferSelect;

export async function findCustomer(id: string): Promise<Customer | undefined> {
  const [customer] = await db.select().from(customers).where(eq(customers.id, id));
  return customer;
}

export async function allTaxRates(): Promise<TaxRate[]> {
  return db.select().from(taxRates).orderBy(taxRates.name);
}
