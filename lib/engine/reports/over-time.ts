import { entryOf } from "../collections";
import { moneyOf, share } from "../money/money";
import { Ratio, sumRatios } from "../money/ratio";
import type { Amount, PricedCart } from "../result";
import { addMonths, type Day, formatDay, parseDay } from "../terms/days";
import { endOfTerm, lengthBetween } from "../terms/proration";
import { PERIODS, type Period } from "../terms/recurrence";

type Priced = Pick<PricedCart, "currency" | "startDate" | "lines">;

/** The final totals of all segments that have the same dates and period. */
interface Stretch {
  period: Period;
  /** The start of the line, from which billing periods are counted. */
  anchor: Day;
  start: Day;
  end: Day;
  /** In periods. */
  term: Ratio;
  amount: bigint;
}

interface Split {
  oneTime: bigint;
  recurring: bigint;
}

const WEIGHT_DECIMALS = 12;
/** A result shows terms to 6 decimals, so a smaller difference is rounding. */
const SHOWN_PRECISION = Ratio.parse("0.000002");

function stretchesOf({ currency, lines }: Priced): Stretch[] {
  const money = moneyOf(currency);
  const stretches = new Map<string, Stretch>();
  for (const line of lines.filter(({ optional }) => !optional)) {
    for (const { recurrence, segments } of line.charges) {
      for (const { startDate, endDate, term, finalTotal } of segments) {
        const stretch = entryOf(stretches, `${recurrence} ${line.startDate} ${startDate} ${endDate} ${term}`, () => ({
          period: PERIODS[recurrence],
          anchor: parseDay(line.startDate),
          start: parseDay(startDate),
          end: parseDay(endDate),
          term: Ratio.parse(term ?? "1"),
          amount: 0n,
        }));
        stretch.amount += money.parse(finalTotal ?? "0");
      }
    }
  }
  return [...stretches.values()].filter(({ amount }) => amount !== 0n);
}

/** Shares each stretch among the days that `cut` gives it, and adds up what falls on each day. */
function spread(result: Priced, cut: (stretch: Stretch) => [Day, Ratio][]): [Day, Split][] {
  const days = new Map<Day, Split>();
  for (const stretch of stretchesOf(result)) {
    const parts = cut(stretch);
    const amounts = share(
      stretch.amount,
      parts.map(([, weight]) => weight.scaled(WEIGHT_DECIMALS) || 1n),
    );
    parts.forEach(([day], index) => {
      entryOf(days, day, () => ({ oneTime: 0n, recurring: 0n }))[stretch.period.dated ? "recurring" : "oneTime"] +=
        amounts[index] ?? 0n;
    });
  }
  return [...days].sort(([a], [b]) => a - b);
}

function billingDays({ period, anchor, start, end, term }: Stretch): [Day, Ratio][] {
  if (!period.dated) return [[start, Ratio.ONE]];
  const periodsUpTo = (day: Day): Ratio => lengthBetween(anchor, day, period).over(period.length);
  const [from, to] = [periodsUpTo(start - 1), periodsUpTo(end)];
  const parts: [Day, Ratio][] = [];
  for (let count = from.floor(); new Ratio(count).below(to); count++) {
    const opens = Math.max(start, endOfTerm(anchor, new Ratio(count).times(period.length), period) + 1);
    parts.push([Math.min(opens, end), to.min(new Ratio(count + 1n)).minus(from.max(new Ratio(count)))]);
  }
  // The book's proration may count the last period as more or less than its days.
  const last = parts.at(-1) as [Day, Ratio];
  const surplus = term.minus(sumRatios(parts, ([, weight]) => weight));
  const isRounding = surplus.max(surplus.negated()).below(SHOWN_PRECISION);
  if (!isRounding && last[1].plus(surplus).above(Ratio.ZERO)) last[1] = last[1].plus(surplus);
  return parts;
}

export interface Payment {
  date: string;
  oneTime: Amount;
  recurring: Amount;
  /** Before tax. */
  total: Amount;
}

/** What falls due when, with each period billed on its first day. The totals add up to the quote's `total` exactly. */
export function paymentSchedule(result: Priced): Payment[] {
  const { text } = moneyOf(result.currency);
  return spread(result, billingDays).map(([day, { oneTime, recurring }]) => ({
    date: formatDay(day),
    oneTime: text(oneTime),
    recurring: text(recurring),
    total: text(oneTime + recurring),
  }));
}

export interface YearValue extends Omit<Payment, "date"> {
  /** Counted from 1, the year that begins on the quote's start date. */
  year: number;
  startDate: string;
  endDate: string;
}

/** The value that falls in each contract year. The totals add up to the quote's `total` exactly. */
export function valueByYear(result: Priced): YearValue[] {
  const { text } = moneyOf(result.currency);
  const first = parseDay(result.startDate);
  const opening = (year: number): Day => addMonths(first, year * 12);
  const yearOf = (day: Day): number => Number(lengthBetween(first, day - 1, PERIODS.yearly).floor() / 12n);
  function years({ period, start, end }: Stretch): [Day, Ratio][] {
    const parts: [Day, Ratio][] = [];
    for (let year = yearOf(start); year <= yearOf(period.dated ? end : start); year++) {
      const before = parts.length === 0 ? Ratio.ZERO : lengthBetween(start, opening(year) - 1, period);
      parts.push([opening(year), lengthBetween(start, Math.min(end, opening(year + 1) - 1), period).minus(before)]);
    }
    return parts;
  }
  return spread(result, years).map(([day, { oneTime, recurring }]) => ({
    year: yearOf(day) + 1,
    startDate: formatDay(day),
    endDate: formatDay(opening(yearOf(day) + 1) - 1),
    oneTime: text(oneTime),
    recurring: text(recurring),
    total: text(oneTime + recurring),
  }));
}
