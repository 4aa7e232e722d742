import { eq } from "drizzle-orm";
import { db } from "../connection";
import { files } from "../schema/system";

export async function allImageIds(): Promise<string[]> {
  return (await db.select({ id: files.id }).from(files).where(eq(files.purpose, "image"))).map(({ id }) => id);
}
