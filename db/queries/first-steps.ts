import { eq } from "drizzle-orm";
import { db } from "../connection";
import { draftEntities } from "../schema/catalog";
import { files } from "../schema/system";

export async function hasDraftProducts(): Promise<boolean> {
  return (
    (await db.select({ key: draftEntities.key }).from(draftEntities).where(eq(draftEntities.kind, "product")).limit(1))
      .length > 0
  );
}

export async function hasGeneratedDocument(): Promise<boolean> {
  return (await db.select({ id: files.id }).from(files).where(eq(files.purpose, "document")).limit(1)).length > 0;
}
