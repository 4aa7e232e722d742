import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

interface Family {
  name: string;
  package: string;
  files: string[];
  /** The family is loaded only for text that has such a character. */
  neededFor: RegExp;
}

const faces = (stem: string, extension: string): string[] => [
  `${stem}-Regular.${extension}`,
  `${stem}-Bold.${extension}`,
];

// Japanese comes before Chinese, so that a document with kana draws the characters they share in their Japanese forms.
const FAMILIES: Family[] = [
  { name: "Noto Sans", package: "latin", files: faces("NotoSans", "ttf"), neededFor: /^/ },
  { name: "Noto Sans Hebrew", package: "hebrew", files: faces("NotoSansHebrew", "ttf"), neededFor: /\p{sc=Hebrew}/u },
  {
    name: "Noto Naskh Arabic",
    package: "arabic",
    files: faces("NotoNaskhArabic", "ttf"),
    neededFor: /\p{scx=Arabic}/u,
  },
  {
    name: "Noto Sans Japanese",
    package: "jp",
    files: faces("NotoSansJP", "otf"),
    neededFor: /[\p{sc=Hiragana}\p{sc=Katakana}￥]|株式会社/u,
  },
  // It also has the arrows, ticks and other symbols that Noto Sans lacks.
  {
    name: "Noto Sans S Chinese",
    package: "sc",
    files: faces("NotoSansHans", "otf"),
    neededFor: /[\u2190-\u2211\u2213-\uffff]|\p{sc=Han}/u,
  },
];

/** The fonts that this text needs, in the order in which a character is looked for. */
export function fontsFor(text: string): { names: string[]; blobs: Buffer[] } {
  const { resolve } = createRequire(import.meta.url);
  const needed = FAMILIES.filter(({ neededFor }) => neededFor.test(text));
  return {
    names: needed.map(({ name }) => name),
    blobs: needed.flatMap((family) => {
      const folder = path.join(resolve(`@embedpdf/fonts-${family.package}`), "../../fonts");
      return family.files.map((file) => readFileSync(path.join(folder, file)));
    }),
  };
}
