import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { EntityKind, Rename } from "@/lib/catalog/entities";
import type { Catalog } from "@/lib/engine/schema/catalog";

export const draftEntities = sqliteTable("draft_entities", {
  kind: text("kind").$type<EntityKind>().notNull(),
  key: text("key").notNull(),
  position: integer("position").notNull(),
  data: text("data", { mode: "json" }).notNull(),
  /** Changes with each save, so that a form can tell whether someone else saved meanwhile. */
  stamp: text("stamp").notNull(),
  updatedBy: text("updated_by").notNull(),
  updatedAt: text("updated_at").notNull(),
});

export const catalogVersions = sqliteTable("catalog_versions", {
  number: integer("number").primaryKey(),
  id: text("id").notNull(),
  catalog: text("catalog", { mode: "json" }).$type<Catalog>().notNull(),
  /** What was renamed since the version before, in order, so that quotes can follow. */
  renames: text("renames", { mode: "json" }).$type<Rename[]>().notNull(),
  note: text("note").notNull(),
  authorName: text("author_name").notNull(),
  publishedAt: text("published_at").notNull(),
});
