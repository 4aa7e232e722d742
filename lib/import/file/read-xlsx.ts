import { Refusal } from "@/lib/core/refusal";
import { IMPORT_LIMITS, ROWS_READ, tooManyRows } from "../limits";
import { type Cell, cleanText, type RawSheet, type SheetRow } from "./cells";
import { type NumberFormat, numberCell, readFormats } from "./xlsx-formats";
import { damagedWorkbook, XlsxPackage } from "./xlsx-package";

// The sheets are read here and not by a library, because those drop what an import must know: a cell's error, the
// zeros and the currency in its format, merged cells, and whether a sheet is hidden.

interface Workbook {
  parts: XlsxPackage;
  strings: string[];
  formats: NumberFormat[];
  epoch1904: boolean;
}

const unescaped = (text: string): string =>
  cleanText(text.replace(/_x([0-9A-F]{4})_/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))));

function readStrings(parts: XlsxPackage, path: string): string[] {
  const strings: string[] = [];
  let current = "";
  let phonetic = false;
  parts.visit(path, {
    open(tag) {
      if (tag === "si") current = "";
      if (tag === "rPh") phonetic = true;
    },
    close(tag, text) {
      if (tag === "t" && !phonetic) current += text;
      if (tag === "rPh") phonetic = false;
      if (tag === "si") strings.push(unescaped(current));
    },
  });
  return strings;
}

function addressOf(reference: string): { column: number; row: number } {
  let column = 0;
  let at = 0;
  for (; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return { column: column - 1, row: Number(reference.slice(at)) };
}

interface StoredCell {
  type?: string;
  style: number;
  value?: string;
  formula?: boolean;
}

function readCell({ strings, formats, epoch1904 }: Workbook, { type, style, value, formula }: StoredCell): Cell {
  if (formula && (value === undefined || (value === "" && type !== "str"))) {
    return { kind: "error", shown: "=…", reason: "is a formula with no saved result. Open the file and save it again" };
  }
  if (!value) return "";
  if (type === "s") return strings[Number(value)] ?? "";
  if (type === "e") return { kind: "error", shown: value, reason: "is a spreadsheet error" };
  if (type === "b") return value === "1" || value === "true" ? "TRUE" : "FALSE";
  if (type === "d") return { kind: "date", shown: value.slice(0, 10) };
  if (type === "str" || type === "inlineStr") return unescaped(value);
  return numberCell(value.trim(), formats[style], epoch1904);
}

/** A cell that is merged down several rows belongs to each of them. */
function fillMergedCells(rows: SheetRow[], ranges: string[]): void {
  const places = new Map(rows.map((row, index) => [row.number, index]));
  for (const range of ranges) {
    const [top, bottom] = range.split(":").map(addressOf);
    const start = top && places.get(top.row);
    if (!top || !bottom || start === undefined || top.column >= IMPORT_LIMITS.columns) continue;
    for (let at = start + 1; (rows[at]?.number ?? Infinity) <= bottom.row; at++) {
      (rows[at] as SheetRow).cells[top.column] = rows[start]?.cells[top.column] ?? "";
    }
  }
}

function readRows(workbook: Workbook, path: string, progress: (fraction: number) => void): SheetRow[] {
  const rows: SheetRow[] = [];
  const merged: string[] = [];
  let row: SheetRow = { number: 0, cells: [] };
  let column = -1;
  let cell: StoredCell = { style: 0 };
  let phonetic = false;
  workbook.parts.visit(path, {
    progress,
    open(tag, { r, t, s, ref }) {
      if (tag === "c") {
        column = r ? addressOf(r).column : column + 1;
        cell = { type: t, style: Number(s ?? 0) };
      } else if (tag === "row") {
        row = { number: r ? Number(r) : row.number + 1, cells: [] };
        column = -1;
      } else if (tag === "f") cell.formula = true;
      else if (tag === "rPh") phonetic = true;
      else if (tag === "mergeCell" && ref) merged.push(ref);
    },
    close(tag, text) {
      if (tag === "v" || (tag === "t" && !phonetic)) cell.value = (cell.value ?? "") + text;
      else if (tag === "rPh") phonetic = false;
      else if (tag === "c") {
        const value = readCell(workbook, cell);
        if (value !== "" && column < IMPORT_LIMITS.columns) row.cells[column] = value;
      } else if (tag === "row" && row.cells.length > 0 && rows.push(row) > ROWS_READ) throw tooManyRows();
    },
  });
  fillMergedCells(rows, merged);
  return rows;
}

export function readXlsx(bytes: Uint8Array, progress: (fraction: number) => void): RawSheet[] {
  const parts = new XlsxPackage(bytes);
  const main = parts.linksOf("").find((link) => link.type === "officeDocument")?.path ?? "xl/workbook.xml";
  const listed = parts.elements(main, "sheet");
  if (listed.length === 0) {
    throw new Refusal("invalid", "This file is not an Excel workbook (.xlsx). Save it as one, or as CSV.");
  }
  const links = parts.linksOf(main);
  const pathOf = (type: string): string => links.find((link) => link.type === type)?.path ?? `xl/${type}.xml`;
  const workbook: Workbook = {
    parts,
    strings: readStrings(parts, pathOf("sharedStrings")),
    formats: readFormats(parts, pathOf("styles")),
    epoch1904: parts.elements(main, "workbookPr").some(({ date1904 }) => date1904 === "1" || date1904 === "true"),
  };
  return listed.map((sheet, index) => {
    const id = Object.entries(sheet).find(([name]) => name.endsWith(":id"))?.[1];
    const path = links.find((link) => link.id === id)?.path;
    if (!path || !parts.has(path)) throw damagedWorkbook();
    return {
      name: unescaped(sheet.name ?? ""),
      hidden: (sheet.state ?? "visible") !== "visible",
      delimited: false,
      rows: readRows(workbook, path, (fraction) => progress((index + fraction) / listed.length)),
    };
  });
}
