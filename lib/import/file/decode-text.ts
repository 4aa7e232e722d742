import { isUtf8 } from "node:buffer";
import { analyse } from "chardet";
import iconv from "iconv-lite";
import { Refusal } from "@/lib/core/refusal";
import type { Questions } from "../questions";

const CODE_PAGES = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  "windows-874": "Thai",
  shift_jis: "Japanese",
  gb18030: "Simplified Chinese",
  big5: "Traditional Chinese",
  "euc-kr": "Korean",
  macintosh: "Western European, Mac",
  cp850: "Western European, DOS",
};
type CodePage = keyof typeof CODE_PAGES;

const MARKS = { efbbbf: "utf-8", fffe0000: "utf-32le", "0000feff": "utf-32be", fffe: "utf-16le", feff: "utf-16be" };

/** The accented letters of each language. Text read with the wrong code page mixes those of several. */
const ALPHABETS = [
  "äöüßéèêàâçîïôûùëœæñ",
  "áéíóúñüçàèìòùï",
  "áàâãçéêíóôõúü",
  "åäöæøéü",
  "áðéíóúýþæö",
  "ąćęłńóśźż",
  "áäčďéěíĺľňóôŕřšťúůýž",
  "čćđšž",
  "áéíóöőúüű",
  "ăâîşţ",
  "çğıöşüâîi\u0307",
  "ąčęėįšųūžāēģīķļņ",
  "äöõüšž",
];
const SAMPLE_BYTES = 200_000;
const SAMPLE_WORDS = 300;

const foreignWords = (text: string): string[] =>
  [...new Set(text.split(/[^A-Za-z\u0080-\uFFFF]+/).filter((word) => /[^A-Za-z]/.test(word)))].slice(0, SAMPLE_WORDS);

/** Whether the words look like a language's, and not like the debris of another code page. */
function isPlausible(words: string[]): boolean {
  const text = words.join(" ");
  const debris =
    /[\uFFFD\p{Cc}\p{Co}ƒˆ˜†‡‰¤¦¨¬¯¸\u2500-\u259F\uFF61-\uFF9F]|\p{Ll}(?![A-Z])\p{Lu}|[„‚](?!\p{L})|\p{L}[^\p{L}\p{M}\s’´–—…·×®™\u3000-\u30FF\uFF00-\uFF60]\p{L}/u;
  const mixedScripts = /[A-Za-z][\u0370-\u03B4\u03B6-\u03BB\u03BD-\u0E7F]|[\u0400-\u0E7F][A-Za-z]|[a-z]\p{Lo}[a-z]/u;
  if (debris.test(text) || mixedScripts.test(text) || /[À-ÖØ-öø-ž]{4}/.test(text)) return false;
  // Ø stands for "diameter" in any language.
  const accented = [
    ...new Set(
      text
        .replace(/(?<!\p{L})Ø(?!\p{L})/gu, "")
        .toLowerCase()
        .match(/[ß-öø-ž]/g),
    ),
  ];
  return ALPHABETS.some((alphabet) => accented.every((letter) => alphabet.includes(letter)));
}

function askCodePage(bytes: Buffer, questions: Questions): string {
  const lines = bytes.toString("latin1").split(/[\r\n]/);
  const foreignLines = lines.filter((line) => /[\x80-\xFF]/.test(line)).join("\n");
  const sample = Buffer.from(foreignLines.slice(0, SAMPLE_BYTES).replace(/\n[^\n]*$/, "$&\n"), "latin1");
  const readings = (Object.keys(CODE_PAGES) as CodePage[]).map((page) => {
    const words = foreignWords(iconv.decode(sample, page).replace(/\uFFFD$/, ""));
    return { page, words, plausible: isPlausible(words) };
  });
  const plausible = readings.filter((reading) => reading.plausible);
  const [first] = plausible;
  const [detected] = analyse(sample);
  const likeliest =
    first?.page === "windows-1252" || plausible.every(({ words }) => words.join() === first?.words.join())
      ? first
      : plausible.find(({ page }) => page === detected?.name.toLowerCase());
  return questions.ask({
    topic: "encoding",
    text: "The file does not say how its letters are encoded. Which of these is spelled right?",
    options: [...plausible, ...readings.filter((reading) => !reading.plausible)].map(({ page, words }) => ({
      value: page,
      label: `${words.slice(0, 3).join(", ").slice(0, 40)} (${CODE_PAGES[page]})`,
    })),
    assume: likeliest?.page,
  });
}

/** Without a byte-order mark, UTF-16 shows by the zero beside each Latin letter or digit. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 2000);
  const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > head.length / 8 && zeros(1) > 4 * zeros(0)) return "utf-16le";
  return zeros(0) > head.length / 8 && zeros(0) > 4 * zeros(1) ? "utf-16be" : undefined;
}

/** Text may have a stray control character, but not one in every twenty bytes. */
function isBinary(bytes: Buffer): boolean {
  const head = bytes.subarray(0, 2000);
  return head.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length > Math.max(2, head.length / 20);
}

/** Whether the letters beyond ASCII are nearly all in UTF-8, which those of a code page hardly ever are by chance. */
function isDamagedUtf8(bytes: Buffer): boolean {
  const foreign = bytes.toString("utf8", 0, SAMPLE_BYTES).match(/[\u0080-\uFFFF]/g) ?? [];
  return foreign.filter((letter) => letter === "\uFFFD").length * 3 < foreign.length;
}

export function decodeText(bytes: Buffer, questions: Questions): string {
  const head = bytes.toString("hex", 0, 4);
  const marked = Object.entries(MARKS).find(([mark]) => head.startsWith(mark))?.[1] ?? unmarkedUtf16(bytes);
  if (!marked && isBinary(bytes)) {
    throw new Refusal("invalid", "This is neither a CSV file nor an Excel workbook (.xlsx).");
  }
  const encoding = marked ?? (isUtf8(bytes) || isDamagedUtf8(bytes) ? "utf-8" : askCodePage(bytes, questions));
  const text = iconv.decode(bytes, encoding);
  if (encoding === "utf-8" && !isUtf8(bytes)) {
    const line = text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
    throw new Refusal(
      "invalid",
      `The file is in UTF-8, but a letter in line ${line} is not. Type it again, and save as "CSV UTF-8".`,
    );
  }
  return text;
}
