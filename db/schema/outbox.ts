import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { EmailFormat, EmailPurpose } from "@/lib/mail/email-template";
import type { OutboxKind, OutboxStatus } from "@/lib/outbox/message";

export const outbox = sqliteTable("outbox", {
  id: text("id").primaryKey(),
  kind: text("kind").$type<OutboxKind>().notNull(),
  /** What the message belongs to, such as a webhook's id. */
  topic: text("topic"),
  recipient: text("recipient").notNull(),
  summary: text("summary").notNull(),
  payload: text("payload", { mode: "json" }).notNull(),
  status: text("status").$type<OutboxStatus>().notNull(),
  attempts: integer("attempts").notNull(),
  /** When it may next be taken. A server that takes it moves this ahead, which keeps the others off it. */
  dueAt: text("due_at").notNull(),
  isUnderWay: integer("is_under_way", { mode: "boolean" }).notNull(),
  lastError: text("last_error"),
  search: text("search").notNull(),
  createdAt: text("created_at").notNull(),
  deliveredAt: text("delivered_at"),
});

export const emailTemplates = sqliteTable("email_templates", {
  /** A purpose, for the row that replaces that purpose's default. */
  id: text("id").primaryKey(),
  name: text("name").notNull(),
  purpose: text("purpose").$type<EmailPurpose>().notNull(),
  format: text("format").$type<EmailFormat>().notNull(),
  subject: text("subject").notNull(),
  body: text("body").notNull(),
  stamp: text("stamp").notNull(),
});
