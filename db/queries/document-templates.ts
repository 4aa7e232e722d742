import { desc, eq } from "drizzle-orm";
import { db } from "../connection";
import { documentTemplates, templateFiles } from "../schema/documents";

export type TemplateRow = typeof documentTemplates.$inferSelect;
export type TemplateFile = typeof templateFiles.$inferSelect;

/** The default first, then the oldest. */
export async function allTemplateRows(): Promise<TemplateRow[]> {
  return db.select().from(documentTemplates).orderBy(desc(documentTemplates.isDefault), documentTemplates.id);
}

export async function upsertTemplateRow(row: TemplateRow): Promise<void> {
  if (row.isDefault) await db.update(documentTemplates).set({ isDefault: false });
  await db.insert(documentTemplates).values(row).onConflictDoUpdate({ target: documentTemplates.id, set: row });
}

export async function deleteTemplateRow(id: string): Promise<void> {
  await db.delete(documentTemplates).where(eq(documentTemplates.id, id));
}

export async function allTemplateFiles(): Promise<TemplateFile[]> {
  return db.select().from(templateFiles).orderBy(templateFiles.id);
}

export async function upsertTemplateFile(file: TemplateFile): Promise<void> {
  await db.insert(templateFiles).values(file).onConflictDoUpdate({ target: templateFiles.id, set: file });
}

export async function deleteTemplateFileRow(id: string): Promise<void> {
  await db.delete(templateFiles).where(eq(templateFiles.id, id));
}
