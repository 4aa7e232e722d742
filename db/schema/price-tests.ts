import { sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Digest } from "@/lib/engine/reports/compare-results";
import type { Cart } from "@/lib/engine/schema/cart";

export const priceTests = sqliteTable("price_tests", {
  id: text("id").primaryKey(),
  name: text("name").notNull(),
  /** The quote it was copied from, which may have changed or gone since. */
  quoteId: text("quote_id"),
  /** In the names of the live catalog. */
  cart: text("cart", { mode: "json" }).$type<Cart>().notNull(),
  expected: text("expected", { mode: "json" }).$type<Digest>().notNull(),
  createdBy: text("created_by").notNull(),
  createdAt: text("created_at").notNull(),
});
