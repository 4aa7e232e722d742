import { createHash } from "node:crypto";
import { insertFile, type StoredFile } from "@/db/queries/files";
import { newId } from "@/lib/core/ids";

export async function storeFile(
  file: Pick<StoredFile, "purpose" | "name" | "mediaType" | "content">,
): Promise<StoredFile> {
  const stored = {
    ...file,
    id: newId(),
    size: file.content.length,
    sha256: createHash("sha256").update(file.content).digest("hex"),
    createdAt: new Date().toISOString(),
  };
  await insertFile(stored);
  return stored;
}
