import { CalendarDate, parseDate } from "@internationalized/date";
import { memoize } from "../memoize";

/** A calendar day as the number of days since 1970-01-01, which compares and subtracts cheaply. */
export type Day = number;

const EPOCH = new CalendarDate(1970, 1, 1);
const julianDay = (date: CalendarDate): number => date.calendar.toJulianDay(date);
const dayOfDate = (date: CalendarDate): Day => julianDay(date) - julianDay(EPOCH);

export const calendarDateOf = memoize((day: Day): CalendarDate => EPOCH.calendar.fromJulianDay(julianDay(EPOCH) + day));
export const parseDay = memoize((text: string): Day => dayOfDate(parseDate(text)));
export const formatDay = memoize((day: Day): string => calendarDateOf(day).toString());

export function isCalendarDate(text: string): boolean {
  if (!/^\d{4}-\d{2}-\d{2}$/.test(text)) return false;
  try {
    return formatDay(parseDay(text)) === text;
  } catch {
    return false;
  }
}

const monthsOnFrom = memoize((day: Day) =>
  memoize((months: number): Day => dayOfDate(calendarDateOf(day).add({ months }))),
);

/** The same day of the month, so many months on, clamped to that month's end. */
export function addMonths(day: Day, months: number): Day {
  return monthsOnFrom(day)(months);
}

export function shiftDate(date: string, by: { months?: number; days?: number }): string {
  return formatDay(addMonths(parseDay(date), by.months ?? 0) + (by.days ?? 0));
}

/** The date, or the nearer end of a range that it lies outside. */
export function clampDate(date: string, first: string, last: string): string {
  return formatDay(Math.min(Math.max(parseDay(date), parseDay(first)), parseDay(last)));
}

/** More days than lie between any two dates that the engine accepts. */
const DAYS_APART = 2 ** 18;

/** Two days as one number, to key a map by. */
export function rangeKey(start: Day, end: Day): number {
  return start * DAYS_APART + (end - start);
}
