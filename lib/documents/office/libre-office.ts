import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { Refusal } from "@/lib/core/refusal";

const USUAL_PLACES = [
  "/Applications/LibreOffice.app/Contents/MacOS/soffice",
  "C:\\Program Files\\LibreOffice\\program\\soffice.exe",
];
const TIME_LIMIT_MS = 120_000;

/** The program's path, if it is installed. `QUOTEWRIGHT_LIBREOFFICE` names another path, or is `none`. */
export function findLibreOffice(): string | undefined {
  const { QUOTEWRIGHT_LIBREOFFICE: chosen, PATH = "" } = process.env;
  if (chosen === "none") return undefined;
  const onPath = PATH.split(path.delimiter)
    .filter(Boolean)
    .map((folder) => `${folder}${path.sep}soffice`);
  return (chosen ? [chosen] : [...onPath, ...USUAL_PLACES]).find((file) =>
    existsSync(/* turbopackIgnore: true */ file),
  );
}

/** The formats of the template files that become pages of the PDF. The others come beside it. */
export function formatsInPdf(): string[] {
  return findLibreOffice() ? ["pdf", "docx"] : ["pdf"];
}

export async function wordToPdf(program: string, content: Uint8Array, name: string): Promise<Uint8Array> {
  const folder = await mkdtemp(path.join(tmpdir(), "quotewright-"));
  try {
    await writeFile(`${folder}/section.docx`, content);
    // A profile of its own, or a LibreOffice that is already running would take the job and drop it.
    const profile = `-env:UserInstallation=${pathToFileURL(`${folder}/profile`)}`;
    const command = [
      profile,
      "--headless",
      "--norestore",
      "--convert-to",
      "pdf",
      "--outdir",
      folder,
      `${folder}/section.docx`,
    ];
    await promisify(execFile)(program, command, { timeout: TIME_LIMIT_MS });
    return await readFile(`${folder}/section.pdf`);
  } catch {
    throw new Refusal(
      "unavailable",
      `LibreOffice could not turn “${name}” into a PDF. Check that the file opens in it.`,
    );
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
