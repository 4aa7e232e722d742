import { memoize } from "@/lib/engine/memoize";
import { currencyDecimals } from "@/lib/engine/money/currency";

export interface Format {
  locale: string;
  timeZone: string;
  /** With the currency's sign: $1,234.50. A unit price keeps its further decimals. */
  money(amount: string, currency: string): string;
  /** The same without the sign, for a column whose currency is known. */
  amount(amount: string, currency: string): string;
  number(value: string | number): string;
  /** From points: "12.5" is 12.5%. */
  percent(points: string): string;
  /** From YYYY-MM-DD. */
  date(date: string): string;
  /** From an instant in ISO text, in the company's time zone. */
  dateTime(instant: string): string;
  /** The day on which an instant falls there. */
  dayOf(instant: string): string;
}

// Intl formats decimal text exactly, so no amount passes through a float.
const exact = (value: string | number): number => value as number;

// Servers and browsers differ in which kind of space they put in a date, which would break hydration.
const plainSpaces = (text: string): string => text.replace(/\s/g, " ");

export function createFormat(locale: string, timeZone: string): Format {
  const numbers = (options: Intl.NumberFormatOptions): Intl.NumberFormat =>
    new Intl.NumberFormat(locale, { numberingSystem: "latn", maximumFractionDigits: 12, ...options });
  const money = memoize((currency: string) =>
    numbers({ style: "currency", currency, minimumFractionDigits: currencyDecimals(currency) }),
  );
  const amount = memoize((currency: string) => numbers({ minimumFractionDigits: currencyDecimals(currency) }));
  const number = numbers({});
  const percent = numbers({ style: "unit", unit: "percent" });
  const date = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone: "UTC" });
  const zonedDate = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone });
  const dateTime = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short", timeZone });
  return {
    locale,
    timeZone,
    money: (value, currency) => money(currency).format(exact(value)),
    amount: (value, currency) => amount(currency).format(exact(value)),
    number: (value) => number.format(exact(value)),
    percent: (points) => percent.format(exact(points)),
    date: (day) => plainSpaces(date.format(new Date(`${day}T00:00:00Z`))),
    dayOf: (instant) => plainSpaces(zonedDate.format(new Date(instant))),
    dateTime: (instant) => plainSpaces(dateTime.format(new Date(instant))),
  };
}
