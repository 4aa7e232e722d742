import { type CalendarDateTime, type DateTimeDuration, getDayOfWeek, parseDateTime } from "@internationalized/date";
import { own } from "../../collections";
import { isCalendarDate } from "../../terms/days";
import { FormulaFailure } from "../errors";
import { boundedText, toKeyText, toText, toWhole, type Value } from "../values";
import type { FormulaFunction } from "./definition";

const MOMENT =
  /^(\d{4}-\d\d-\d\d)(?:([T ])((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?)((?:\.\d+)?(?:Z|[+-]\d\d:?\d\d)?))?$/;
const SECONDS_PER_MILLENNIUM = 31_557_600_000;
const UNITS: Record<string, [keyof DateTimeDuration, seconds: number]> = {
  y: ["years", 31_557_600],
  m: ["months", 2_629_800],
  w: ["weeks", 604_800],
  d: ["days", 86_400],
  h: ["hours", 3600],
  i: ["minutes", 60],
  s: ["seconds", 1],
};
const MONTHS = "January February March April May June July August September October November December".split(" ");
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

/** The moment, and how to write another one in the same form. */
function readMoment(value: Value): { moment: CalendarDateTime; write: (other: CalendarDateTime) => string } {
  const text = toKeyText(value);
  const [, day = "", separator, time = "00:00", rest = ""] = MOMENT.exec(text) ?? [];
  if (!isCalendarDate(day)) throw new FormulaFailure(`"${text.slice(0, 40)}" is not a date written as YYYY-MM-DD`);
  function write(other: CalendarDateTime): string {
    const [otherDay = "", otherTime = ""] = other.toString().split("T");
    return separator ? otherDay + separator + otherTime.slice(0, other.second ? 8 : time.length) + rest : otherDay;
  }
  return { moment: parseDateTime(`${day}T${time}`), write };
}

/** Fills in a pattern such as "d mmm yyyy". Text in double quotes stands as it is. */
function formatMoment(value: Value, pattern: string): string {
  const { moment } = readMoment(value);
  const spell = (number: number, letters: string, name = ""): string =>
    letters.length > 2
      ? name.slice(0, letters.length === 3 ? 3 : undefined)
      : String(number).padStart(letters.length, "0");
  return pattern.replace(/"([^"]*)"|yyyy|yy|m{1,4}|d{1,4}|hh?|nn|ss/gi, (letters, literal?: string) => {
    const parts: Record<string, string> = {
      y: String(moment.year).padStart(4, "0").slice(-letters.length),
      m: spell(moment.month, letters, MONTHS[moment.month - 1]),
      d: spell(moment.day, letters, WEEKDAYS[getDayOfWeek(moment, "en-US", "sun")]),
      h: spell(moment.hour, letters),
      n: spell(moment.minute, letters),
      s: spell(moment.second, letters),
    };
    return literal ?? parts[letters.charAt(0).toLowerCase()] ?? letters;
  });
}

export const DATE_FUNCTIONS: FormulaFunction[] = [
  { name: "TODAY", params: [], help: "Today's date.", example: "TODAY()", run: (_, host) => host.today },
  { name: "NOW", params: [], help: "Today's date and the time.", example: "NOW()", run: (_, host) => host.now },
  {
    name: "DATEADD",
    params: ["date", "count", "unit"],
    help: 'Adds years ("y"), months ("m"), weeks ("w"), days ("d"), hours ("h"), minutes ("i") or seconds ("s"). A day past the month\'s end becomes its last.',
    example: 'DATEADD("2026-01-31", 1, "m")',
    run([date, count, unit]) {
      const found = own(UNITS, toKeyText(unit).toLowerCase());
      if (!found) throw new FormulaFailure(`"${toKeyText(unit)}" is not one of the units y, m, w, d, h, i and s`);
      const { moment, write } = readMoment(date);
      const sum = moment.add({
        [found[0]]: toWhole(count, "the count", Math.floor(SECONDS_PER_MILLENNIUM / found[1])),
      });
      if (sum.era !== "AD" || sum.year >= 9999) throw new FormulaFailure("the date is out of range");
      return write(sum);
    },
  },
  {
    name: "DATE_FORMAT",
    params: ["date", "pattern"],
    help: "The date as text. The pattern uses yyyy, yy, mmmm, mmm, mm, m, dddd, ddd, dd, d, hh, nn and ss.",
    example: 'DATE_FORMAT("2026-03-04", "d mmm yyyy")',
    run: ([date, pattern]) => boundedText(formatMoment(date, toText(pattern))),
  },
];
