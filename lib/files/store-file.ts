import { insertFile, type StoredFile } from "@/db/queries/files";
import { newId } from "@/lib/core/ids";
import { sha256 } from "@/lib/core/sha256";

export async function storeFile(
  file: Pick<StoredFile, "purpose" | "name" | "mediaType" | "content">,
): Promise<StoredFile> {
  const stored = {
    ...file,
    id: newId(),
    size: file.content.length,
    sha256: sha256(file.content),
    createdAt: new Date().toISOString(),
  };
  await insertFile(stored);
  return stored;
}
