import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Address, Contact } from "@/lib/customers/customer";

export const customers = sqliteTable("customers", {
  id: text("id").primaryKey(),
  code: text("code").notNull(),
  name: text("name").notNull(),
  contacts: text("contacts", { mode: "json" }).$type<Contact[]>().notNull(),
  addresses: text("addresses", { mode: "json" }).$type<Address[]>().notNull(),
  taxNumber: text("tax_number"),
  search: text("search").notNull(),
  version: integer("version").notNull(),
  createdAt: text("created_at").notNull(),
  updatedAt: text("updated_at").notNull(),
});

export const taxRates = sqliteTable("tax_rates", {
  id: text("id").primaryKey(),
  name: text("name").notNull(),
  percent: text("percent").notNull(),
  isDefault: integer("is_default", { mode: "boolean" }).notNull(),
});
