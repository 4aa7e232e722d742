import { memoize } from "../memoize";
import { Ratio } from "../money/ratio";
import type { Proration } from "../schema/catalog";
import { addMonths, calendarDateOf, type Day } from "./days";
import type { Period } from "./recurrence";

// Every range here includes both its ends.

function wholeMonthsAndDays(start: Day, end: Day): { months: number; days: number; nextMonthDays: number } {
  const [from, after] = [calendarDateOf(start), calendarDateOf(end + 1)];
  let months = (after.year - from.year) * 12 + after.month - from.month;
  if (addMonths(start, months) > end + 1) months--;
  const anniversary = addMonths(start, months);
  return { months, days: end + 1 - anniversary, nextMonthDays: addMonths(start, months + 1) - anniversary };
}

const anniversaryFrom = memoize((start: Day) =>
  memoize((end: Day): Ratio => {
    const { months, days, nextMonthDays } = wholeMonthsAndDays(start, end);
    return days === 0 ? Ratio.of(months) : Ratio.of(months * nextMonthDays + days, nextMonthDays);
  }),
);

export function anniversaryMonths(start: Day, end: Day): Ratio {
  return anniversaryFrom(start)(end);
}

/** Counts each calendar month fully covered as 1, and the days of the others over `divisor`. */
function calendarMonths(start: Day, end: Day, divisor: (monthDays: number) => number): Ratio {
  const [from, to] = [calendarDateOf(start), calendarDateOf(end)];
  const part = (days: number, monthDays: number): Ratio =>
    days === monthDays ? Ratio.ONE : Ratio.of(days, divisor(monthDays));
  const firstDays = from.calendar.getDaysInMonth(from);
  const apart = (to.year - from.year) * 12 + to.month - from.month;
  if (apart === 0) return part(end - start + 1, firstDays);
  return part(firstDays - from.day + 1, firstDays)
    .plus(Ratio.of(apart - 1))
    .plus(part(to.day, to.calendar.getDaysInMonth(to)));
}

export const MONTHS_BETWEEN: Record<Proration, (start: Day, end: Day) => Ratio> = {
  anniversary: anniversaryMonths,
  averageMonth(start, end) {
    const { months, days } = wholeMonthsAndDays(start, end);
    return Ratio.of(months * 365 + days * 12, 365);
  },
  wholeMonths: (start, end) => new Ratio(anniversaryMonths(start, end).ceil()),
  calendar: (start, end) => calendarMonths(start, end, (monthDays) => monthDays),
  thirtyDay: (start, end) => calendarMonths(start, end, () => 30),
  daily: (start, end) => Ratio.of((end - start + 1) * 12, 365),
  none: anniversaryMonths,
};

/** The months or weeks from one date to another, whichever the period counts in. */
export function lengthBetween(start: Day, end: Day, period: Period, proration: Proration = "anniversary"): Ratio {
  if (end < start) return Ratio.ZERO;
  const length = period.family === "week" ? Ratio.of(end - start + 1, 7) : MONTHS_BETWEEN[proration](start, end);
  return proration === "none" ? new Ratio(length.over(period.length).ceil()).times(period.length) : length;
}

/** Books that round a term up still split it among segments by its days. */
export function splittingMeasure(proration: Proration): Proration {
  return proration === "none" || proration === "wholeMonths" ? "anniversary" : proration;
}

/** The last day of a term of so many months or weeks. A part of a day counts as a day. */
export function endOfTerm(start: Day, length: Ratio, period: Period): Day {
  if (period.family === "week") return start + Number(length.times(Ratio.of(7)).ceil()) - 1;
  const months = Number(length.floor());
  const anniversary = addMonths(start, months);
  if (length.isWhole()) return anniversary - 1;
  const nextMonthDays = Ratio.of(addMonths(start, months + 1) - anniversary);
  return anniversary + Number(length.minus(Ratio.of(months)).times(nextMonthDays).ceil()) - 1;
}
