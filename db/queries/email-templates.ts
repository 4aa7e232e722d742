import { eq } from "drizzle-orm";
import { db } from "../connection";
import { emailTemplates } from "../schema/outbox";

export type EmailTemplateRow = typeof emailTemplates.$inferSelect;

export async function allEmailTemplateRows(): Promise<EmailTemplateRow[]> {
  return db.select().from(emailTemplates).orderBy(emailTemplates.name);
}

export async function upsertEmailTemplate(row: EmailTemplateRow): Promise<void> {
  await db.insert(emailTemplates).values(row).onConflictDoUpdate({ target: emailTemplates.id, set: row });
}

export async function deleteEmailTemplateRow(id: string): Promise<void> {
  await db.delete(emailTemplates).where(eq(emailTemplates.id, id));
}
