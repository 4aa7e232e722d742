import path from "node:path";
import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";
import { Refusal } from "@/lib/core/refusal";
import { readSettings } from "@/lib/core/settings";
import { countPages } from "./count-pages";
import { fontsFor } from "./fonts";
import { type PdfData, SIGNATURE_PAD } from "./pdf-data";

const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}]/u;
/** Tags let a screen reader follow the tables, but on a long quote they cost more than the layout does. */
const MOST_ROWS_TAGGED = 300;

const layoutFolder = (): string => path.join(readSettings().root, "lib/documents/pdf");

/** Gives each line of right-to-left text a direction of its own, so that its punctuation lands at the right end. */
function prepareText(_key: string, value: unknown): unknown {
  if (typeof value !== "string") return value;
  const text = value.toWellFormed().replace(/[^\P{Cc}\n]/gu, (mark) => (mark === "\t" ? " " : ""));
  return RIGHT_TO_LEFT.test(text) ? text.replace(/^.+$/gm, "\u2068$&\u2069") : text;
}

function failure(messages: string[]): Error {
  const said = messages.join("; ");
  if (/PDF/.test(said)) return new Refusal("invalid", `A PDF section cannot be included: ${said}.`);
  if (/image/.test(said))
    return new Refusal("invalid", "The company's logo is damaged. An admin can upload it again in the settings.");
  return new Error(`The document could not be typeset: ${said}`);
}

/**
 * Typesets a document on this thread. Users' text reaches Typst only as JSON, never as markup, and the
 * layout imports no package, so nothing is fetched.
 */
export async function renderPdf({ logo, sections, createdAt, ...data }: PdfData): Promise<Uint8Array> {
  const workspace = layoutFolder();
  const files = new Map<string, Uint8Array>(logo && [["logo", logo]]);
  const placed = await Promise.all(
    sections.map(async (section, index) => {
      if (section.kind !== "pdf") return section;
      const file = `section-${index}.pdf`;
      files.set(file, section.content);
      return { kind: "pdf", title: section.title, file, pages: await countPages(section.content, section.title) };
    }),
  );
  const json = JSON.stringify({ ...data, sections: placed, hasLogo: Boolean(logo), pad: SIGNATURE_PAD }, prepareText);
  const fonts = fontsFor(json);
  const compiler = NodeCompiler.create({ workspace, fontArgs: [{ fontBlobs: fonts.blobs }] });
  for (const [name, content] of files) compiler.mapShadow(path.join(workspace, name), Buffer.from(content));
  try {
    const compiled = compiler.compile({
      mainFilePath: path.join(workspace, "document.typ"),
      inputs: { data: json, fonts: JSON.stringify(fonts.names) },
    });
    if (!compiled.result) throw failure(compiled.takeError()?.shortDiagnostics.map(({ message }) => message) ?? []);
    const rows = data.view.tables.reduce((count, table) => count + table.rows.length, 0);
    return compiler.pdf(compiled.result, {
      pdfTags: rows <= MOST_ROWS_TAGGED,
      creationTimestamp: Math.floor(Date.parse(createdAt) / 1000),
    });
  } finally {
    // Typst's cache belongs to the process, so it would outlive this thread.
    compiler.evictCache(0);
  }
}

/** Refuses a PDF whose pages cannot be placed in a document. */
export function checkPdfSection(name: string, content: Uint8Array, pages: number): void {
  const compiler = NodeCompiler.create({ workspace: layoutFolder() });
  compiler.mapShadow(path.join(layoutFolder(), "section.pdf"), Buffer.from(content));
  try {
    compiler.pdf({ mainFileContent: `#for page in range(${pages}) { image("/section.pdf", page: page + 1) }` });
  } catch {
    throw new Refusal("invalid", `“${name}” cannot be included. Save it again as a PDF of version 1.7 or earlier.`);
  } finally {
    compiler.evictCache(0);
  }
}
