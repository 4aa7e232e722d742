import { Decimal } from "decimal.js";
import { LIMITS } from "@/lib/engine/limits";
import { isCurrency } from "@/lib/engine/money/currency";
import { dateOfSerial } from "../values/dates";
import type { Cell } from "./cells";
import type { XlsxPackage } from "./xlsx-package";

/** What a cell's number format says about its meaning. */
export interface NumberFormat {
  kind: "number" | "date" | "percent";
  /** A pattern of digits, such as 00000 or 000-000. */
  mask?: string;
  sign?: string;
}

const EXCEL_DIGITS = 15;

function builtInCode(id: number): string {
  if (id === 9 || id === 10) return "0%";
  const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
  return isDate ? "yyyy-mm-dd" : "General";
}

function readFormat(code: string): NumberFormat {
  const [first = ""] = code.split(";");
  const bare = first.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, "");
  if (/[dmyhs]/i.test(bare.replace(/[A-Z]{3}/g, (word) => (isCurrency(word) ? "" : word)))) return { kind: "date" };
  if (bare.includes("%")) return { kind: "percent" };
  const mask = first.replace(/["\\]/g, "");
  if (/^([A-Za-z]+-?)?0[0 -]*0$/.test(mask)) return { kind: "number", mask };
  const sign = /\[\$([^\]-]+)/.exec(first)?.[1] ?? /\p{Sc}|\b[A-Z]{3}\b/u.exec(mask.replace(/\[[^\]]*\]|_./g, ""))?.[0];
  return { kind: "number", sign };
}

/** The format of each cell style, by its index. */
export function readFormats(workbook: XlsxPackage, path: string): NumberFormat[] {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  workbook.visit(path, {
    open(tag, { numFmtId, formatCode }) {
      if (tag === "numFmt") codes.set(numFmtId, formatCode);
      if (tag === "cellXfs") inCellStyles = true;
      if (tag === "xf" && inCellStyles) formats.push(readFormat(codes.get(numFmtId) ?? builtInCode(Number(numFmtId))));
    },
    close(tag) {
      if (tag === "cellXfs") inCellStyles = false;
    },
  });
  return formats;
}

function masked(digits: string, mask: string): string {
  const places = mask.replace(/[^0]/g, "").length;
  const padded = [...digits.padStart(places, "0")];
  const overflow = padded.splice(0, padded.length - places).join("");
  return mask.replace(/0/g, (_, at) => (at === mask.indexOf("0") ? overflow : "") + padded.shift());
}

export function numberCell(stored: string, format: NumberFormat | undefined, epoch1904: boolean): Cell {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?$/i.test(stored)) return stored;
  // A workbook stores floats, so 19.9 may be 19.899999999999999. Excel itself shows 15 digits.
  const exact = new Decimal(stored).toSignificantDigits(EXCEL_DIGITS).toDecimalPlaces(LIMITS.fractionDigits);
  const value = exact.toFixed();
  if (format?.kind === "percent") return `${exact.times(100).toFixed()}%`;
  if (format?.kind === "date") {
    const shown = dateOfSerial(exact.toNumber(), epoch1904);
    return shown ? { kind: "date", shown } : { kind: "error", shown: value, reason: "is formatted as a date or time" };
  }
  const shown = format?.mask && /^\d+$/.test(value) ? masked(value, format.mask) : value;
  return { kind: "number", value, shown, sign: format?.sign };
}
