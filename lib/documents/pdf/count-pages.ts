import { Refusal } from "@/lib/core/refusal";

export async function countPages(content: Uint8Array, name: string): Promise<number> {
  // Loaded here, since most documents have no uploaded PDF and the library is slow to load.
  const { PDFDocument } = await import("pdf-lib");
  const read = await PDFDocument.load(content, { ignoreEncryption: true, updateMetadata: false })
    .then((pdf) => ({ locked: pdf.isEncrypted, pages: pdf.isEncrypted ? 0 : pdf.getPageCount() }))
    .catch(() => undefined);
  if (read?.locked) throw new Refusal("invalid", `“${name}” is protected. Save it again without a password.`);
  if (!read?.pages) throw new Refusal("invalid", `“${name}” is damaged, or has no pages. Save it again as a PDF.`);
  return read.pages;
}
