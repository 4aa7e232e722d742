import { and, desc, eq, getTableColumns, isNull } from "drizzle-orm";
import { db } from "../connection";
import { buyerLinks, quoteDocuments, sendings } from "../schema/documents";
import { files } from "../schema/system";

export type Sending = typeof sendings.$inferSelect;
export type BuyerLink = typeof buyerLinks.$inferSelect;
type DocumentRow = typeof quoteDocuments.$inferSelect;
export type QuoteDocument = DocumentRow & { name: string; size: number; sha256: string; createdAt: string };

interface Revision {
  quoteId: string;
  revision: number;
}

export async function insertDocument(row: DocumentRow): Promise<void> {
  await db.insert(quoteDocuments).values(row);
}

/** The newest first. */
export async function documentsOf(quoteId: string): Promise<QuoteDocument[]> {
  const { name, size, sha256, createdAt } = files;
  return db
    .select({ ...getTableColumns(quoteDocuments), name, size, sha256, createdAt })
    .from(quoteDocuments)
    .innerJoin(files, eq(files.id, quoteDocuments.fileId))
    .where(eq(quoteDocuments.quoteId, quoteId))
    .orderBy(desc(quoteDocuments.id));
}

export async function findSending({ quoteId, revision }: Revision): Promise<Sending | undefined> {
  const [row] = await db
    .select()
    .from(sendings)
    .where(and(eq(sendings.quoteId, quoteId), eq(sendings.revision, revision)));
  return row;
}

export async function insertSending(row: Sending): Promise<void> {
  await db.insert(sendings).values(row);
}

export async function storeAnswer(
  { quoteId, revision }: Revision,
  answer: Partial<Pick<Sending, "acceptance" | "declineReason">>,
): Promise<void> {
  await db
    .update(sendings)
    .set(answer)
    .where(and(eq(sendings.quoteId, quoteId), eq(sendings.revision, revision)));
}

export async function findLink(token: string): Promise<BuyerLink | undefined> {
  const [row] = await db.select().from(buyerLinks).where(eq(buyerLinks.token, token));
  return row;
}

export async function findLiveLink({ quoteId, revision }: Revision): Promise<BuyerLink | undefined> {
  const [row] = await db
    .select()
    .from(buyerLinks)
    .where(and(eq(buyerLinks.quoteId, quoteId), eq(buyerLinks.revision, revision), isNull(buyerLinks.revokedAt)));
  return row;
}

export async function insertLink(row: BuyerLink): Promise<void> {
  await db.insert(buyerLinks).values(row);
}

/** Sets a time once. False if it was set already. */
export async function stampLink(token: string, event: "openedAt" | "revokedAt"): Promise<boolean> {
  const stamped = await db
    .update(buyerLinks)
    .set({ [event]: new Date().toISOString() })
    .where(and(eq(buyerLinks.token, token), isNull(buyerLinks[event])))
    .returning({ token: buyerLinks.token });
  return stamped.length > 0;
}
