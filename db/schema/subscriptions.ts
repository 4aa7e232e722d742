import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { OrderAction } from "@/lib/engine";
import type { ChangeTerms, Contract } from "@/lib/engine/schema/contract";

export const subscriptions = sqliteTable("subscriptions", {
  id: text("id").primaryKey(),
  number: integer("number").notNull(),
  ownerId: text("owner_id").notNull(),
  customerId: text("customer_id"),
  name: text("name").notNull(),
  version: integer("version").notNull(),
  // Copies from the newest version's contract, for the list.
  currency: text("currency").notNull(),
  startDate: text("start_date").notNull(),
  endDate: text("end_date").notNull(),
  terminatedOn: text("terminated_on"),
  /** Whether anything recurring runs to its last day, and so can be renewed. */
  recurs: integer("recurs", { mode: "boolean" }).notNull(),
  value: text("value").notNull(),
  closingMrr: text("closing_mrr").notNull(),
  search: text("search").notNull(),
  createdAt: text("created_at").notNull(),
  updatedAt: text("updated_at").notNull(),
});

/** The contract as each accepted quote left it. A row never changes. */
export const subscriptionVersions = sqliteTable("subscription_versions", {
  subscriptionId: text("subscription_id").notNull(),
  version: integer("version").notNull(),
  quoteId: text("quote_id").notNull(),
  /** The catalog version whose product codes the contract uses. */
  catalogVersion: integer("catalog_version").notNull(),
  effectiveDate: text("effective_date").notNull(),
  delta: text("delta").notNull(),
  contract: text("contract", { mode: "json" }).$type<Contract>().notNull(),
  orderActions: text("order_actions", { mode: "json" }).$type<OrderAction[]>().notNull(),
  createdAt: text("created_at").notNull(),
});

/** What makes a quote an amendment, a renewal or a termination. */
export const quoteChanges = sqliteTable("quote_changes", {
  quoteId: text("quote_id").primaryKey(),
  subscriptionId: text("subscription_id").notNull(),
  baseVersion: integer("base_version").notNull(),
  terms: text("terms", { mode: "json" }).$type<ChangeTerms>().notNull(),
});
