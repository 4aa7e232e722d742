/** A workbook says what a cell is; in a CSV file everything is text. */
export type Cell =
  | string
  /** `shown` has the zeros that the cell's format adds, and `sign` is the format's currency. */
  | { kind: "number"; value: string; shown: string; sign?: string }
  | { kind: "date"; shown: string }
  | { kind: "error"; shown: string; reason: string };

export interface SheetRow {
  /** As the spreadsheet shows it, from 1. */
  number: number;
  cells: Cell[];
}

export interface RawSheet {
  name: string;
  hidden: boolean;
  /** Whether a stray separator can push a row's cells to the right. */
  delimited: boolean;
  /** Only the rows that hold something. */
  rows: SheetRow[];
}

export function shownText(cell: Cell | undefined): string {
  return typeof cell === "object" ? cell.shown : (cell ?? "");
}

/** Without what a person cannot see: spaces at the ends, control characters, and the ways to spell one letter. */
export function cleanText(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim();
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/\p{Cc}\[[\d;]*m/gu, (match) => (match.startsWith("\u001B") ? "" : match))
    .replace(/(?![\n\t])[\p{Cc}\u00AD\u200B\u200E\u200F\u2060\uFEFF]/gu, "")
    .replace(/[\u00A0\u202F]/g, " ")
    .trim()
    .normalize("NFC");
}

/** For comparing names whatever their case and spacing. */
export function looseKey(text: string): string {
  return cleanText(text).toLowerCase().replace(/\s+/g, " ");
}

/** For comparing headers and keywords: `Unit_Price`, `unitPrice` and `UNIT PRICE*` are one. */
export function squeezed(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export function columnLetter(index: number): string {
  return (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}
