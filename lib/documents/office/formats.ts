import { Decimal } from "decimal.js";

const Wide = Decimal.clone({ precision: 80, rounding: Decimal.ROUND_HALF_UP });
const NUMBER = /^-?\d+(\.\d+)?$/;
const DATE = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d)(:\d\d)?)?/;
const DIGITS = /[0#](?:[0#]|[.,'’\s](?=[0#]))*[.,]?/;
const DATE_PART = /"[^"]*"|y{2,4}|m{1,4}|d{1,4}|w{3,4}|hh?|rr?|nn|ss|am\/?pm|xx/gi;

/** The digits after the last separator are decimals; a separator before that one groups thousands. */
function readDigits(digits: string): { decimals: number; point: string; thousands: string; width: number } {
  const groups = digits.split(/[^0#]/);
  const marks = digits.match(/[^0#]/g) ?? [];
  // On its own, "0,000" is taken to group thousands: few mean three decimals by it.
  const groupsOnly = marks.length === 1 && groups[1]?.length === 3 && marks[0] !== ".";
  const point = groupsOnly || (marks.length > 1 && marks[0] === marks.at(-1)) ? undefined : marks.at(-1);
  const thousands = marks.length > 1 || groupsOnly ? (marks[0] ?? "") : "";
  return {
    decimals: point ? (groups.at(-1)?.length ?? 0) : 0,
    point: point ?? "",
    thousands,
    width: thousands ? 1 : (groups[0]?.replaceAll("#", "").length ?? 1),
  };
}

function formatNumber(value: Decimal, pattern: string, signed: boolean): string {
  const found = DIGITS.exec(pattern);
  if (!found) return pattern;
  const { decimals, point, thousands, width } = readDigits(found[0]);
  const rounded = (pattern.includes("%") ? value.times(100) : value).toDecimalPlaces(decimals);
  const [whole = "", fraction] = rounded.abs().toFixed(decimals).split(".");
  const digits = whole.padStart(width, "0").replace(/\B(?=(\d{3})+$)/g, thousands) + (fraction ? point + fraction : "");
  const sign = signed && rounded.lt(0) ? "-" : "";
  return sign + pattern.slice(0, found.index) + digits + pattern.slice(found.index + found[0].length);
}

function formatDate(date: Date, pattern: string, locale: string): string {
  const named = (options: Intl.DateTimeFormatOptions): string =>
    date.toLocaleString(locale, { ...options, timeZone: "UTC" });
  const [day, hour] = [date.getUTCDate(), date.getUTCHours()];
  const numbers: Record<string, number> = {
    m: date.getUTCMonth() + 1,
    d: day,
    h: /am\/?pm/i.test(pattern) ? hour % 12 || 12 : hour,
    r: hour % 12 || 12,
    n: date.getUTCMinutes(),
    s: date.getUTCSeconds(),
  };
  return pattern.replace(/\s*\(locale\)/i, "").replace(DATE_PART, (written) => {
    const part = written.toLowerCase();
    const letter = part.charAt(0);
    const length = part.length === 3 ? "short" : "long";
    if (letter === '"') return written.slice(1, -1);
    if (letter === "y") return String(date.getUTCFullYear()).slice(part.length === 2 ? 2 : 0);
    if (letter === "a") return hour < 12 ? written.slice(0, 2) : written.slice(-2);
    if (letter === "x") return day > 10 && day < 14 ? "th" : (["th", "st", "nd", "rd"][day % 10] ?? "th");
    if (part.length > 2) return letter === "m" ? named({ month: length }) : named({ weekday: length });
    return String(numbers[letter]).padStart(part.length, "0");
  });
}

export function readDate(text: string): Date | undefined {
  const found = DATE.exec(text);
  const date = found && new Date(`${found[1]}T${found[2] ?? "00:00"}${found[3] ?? ":00"}Z`);
  return date && !Number.isNaN(date.getTime()) ? date : undefined;
}

export function isNumeric(text: string): boolean {
  return NUMBER.test(text);
}

/** Applies an OpenTBS `frm`. Up to four patterns, parted by |, are for positive, negative, zero and empty values. */
export function applyFormat(text: string, frm: string, locale: string): string {
  const [positive = "", negative, zero, empty = ""] = frm.split("|");
  if (text === "") return empty;
  const date = readDate(text);
  if (date) return DIGITS.test(positive) ? text : formatDate(date, positive, locale);
  if (!isNumeric(text) || !/[0#|]/.test(frm)) return text;
  const value = new Wide(text);
  if (value.isZero() && zero !== undefined) return formatNumber(value, zero, false);
  return value.lt(0) && negative ? formatNumber(value, negative, false) : formatNumber(value, positive, true);
}
