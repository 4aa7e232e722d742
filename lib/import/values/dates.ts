import { isCalendarDate, shiftDate } from "@/lib/engine/terms/days";
import { squeezed } from "../file/cells";
import { type CellReader, type ColumnInHand, plainFigure, SAYS_EMPTY, settleColumn } from "./reader";

const MONTH_LOCALES = ["en", "de", "fr", "es", "it", "nl", "pt", "sv", "da"];
const LAST_SERIAL = 2_958_465;
/** A bare number is taken for Excel's count of days only from 1954 to 2173. */
const LIKELY_SERIAL = /^[2-9]\d{4}([.,]\d+)?$/;
const TIME_OF_DAY = /(?:T|,?\s+)\d{1,2}:\d{2}(?::\d{2}(?:\.\d+)?)?\s*(?:[ap]m)?\s*(?:Z|UTC|[+-]\d{2}:?\d{2})?$/i;

const nameOf = (locale: string, options: Intl.DateTimeFormatOptions, month: number, day = 1): string =>
  squeezed(new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" }).format(Date.UTC(2024, month, day)));

let monthNames: { name: string; month: number }[] | undefined;

/** From a month's name or the start of it, if that fits only one month. */
function monthNamed(word: string): number | undefined {
  monthNames ??= MONTH_LOCALES.flatMap((locale) =>
    Array.from({ length: 12 }, (_, month) => ({ name: nameOf(locale, { month: "long" }, month), month: month + 1 })),
  ).concat({ name: "mrz", month: 3 }, { name: "mrt", month: 3 });
  const key = squeezed(word);
  const months = new Set(monthNames.filter(({ name }) => name.startsWith(key)).map(({ month }) => month));
  return key.length >= 3 && months.size === 1 ? [...months][0] : undefined;
}

function dateOf(year: string, month: string | number, day: string): string | undefined {
  const two = (part: string | number): string => String(part).padStart(2, "0");
  const date = `${year.length === 2 ? `20${year}` : year}-${two(month)}-${two(day)}`;
  return isCalendarDate(date) ? date : undefined;
}

/** Excel counts days from the end of 1899 and has a 29 February 1900, or else counts from 1904. */
export function dateOfSerial(serial: number, epoch1904 = false): string | undefined {
  const days = Math.floor(serial + 1e-7);
  if (days < 1 || days > LAST_SERIAL - 1462) return undefined;
  return shiftDate(epoch1904 ? "1904-01-01" : days < 61 ? "1899-12-31" : "1899-12-30", { days });
}

function spelledDate(text: string): string | undefined {
  const words = text.replace(/(?<=\d)(st|nd|rd|th|er)\b/gi, "").match(/\p{L}+/gu) ?? [];
  // A weekday comes before the month, and "mar" is one in Spanish.
  const month = words.map(monthNamed).findLast(Boolean);
  const [first = "", second = "", ...rest] = text.match(/\d+/g) ?? [];
  if (!month || !second || rest.length > 0) return undefined;
  return first.length === 4 ? dateOf(first, month, second) : dateOf(second, month, first);
}

/** The date if the day comes first, and if the month does. */
function readingsOf(given: string): [string | undefined, string | undefined] {
  const text = plainFigure(given).replace(TIME_OF_DAY, "");
  const [, a = "", b = "", year] = /^(\d{1,2})[./\- ]+(\d{1,2})[./\- ]+(\d{4}|\d{2})\.?$/.exec(text) ?? [];
  if (year) return [dateOf(year, b, a), dateOf(year, a, b)];
  const [, y, m = "", d = ""] =
    /^(\d{4})[./\-年년 ]+(\d{1,2})[./\-月월 ]+(\d{1,2})[.日일]?$/.exec(text) ??
    /^(\d{4})(\d\d)(\d\d)$/.exec(text) ??
    [];
  const date = y
    ? dateOf(y, m, d)
    : LIKELY_SERIAL.test(text)
      ? dateOfSerial(Number.parseInt(text, 10))
      : spelledDate(text);
  return [date, date];
}

export function looksLikeDate(text: string): boolean {
  return /\D/.test(text) && !LIKELY_SERIAL.test(text) && readingsOf(text).some(Boolean);
}

/** Reads a column of dates, whose cells together tell whether the day or the month comes first. */
export function dateReader({ index, header, cells, questions }: ColumnInHand): CellReader {
  const read = settleColumn(cells, readingsOf, (text, dayFirst, monthFirst) => {
    const spelled = new Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "UTC" });
    const answer = questions.ask({
      topic: "dates",
      about: index,
      text: `In the column "${header}", which day is ${text}?`,
      options: [
        { value: "dmy", label: spelled.format(new Date(dayFirst)) },
        { value: "mdy", label: spelled.format(new Date(monthFirst)) },
      ],
    });
    return answer === "mdy" ? 1 : 0;
  });
  return (cell) => {
    if (typeof cell === "object" && cell.kind === "date") return cell.shown;
    const text = typeof cell === "string" ? cell : cell.shown;
    return SAYS_EMPTY.test(text) ? undefined : (read(text) ?? { fault: "is not a date" });
  };
}
