import { LIMITS } from "../limits";
import { Ratio } from "../money/ratio";
import type { Recurrence } from "../schema/product";

type Family = "once" | "rate" | "week" | "month";

export interface Period {
  recurrence: Recurrence;
  family: Family;
  /** Whether a term of this period runs between two dates. */
  dated: boolean;
  /** In months or weeks; 1 for the others. */
  length: Ratio;
  /** The longest term, in periods. */
  limit: Ratio;
  label: string;
  one: string;
  many: string;
}

function period(
  recurrence: Recurrence,
  family: Family,
  length: Ratio,
  perYear: number,
  label: string,
  one: string,
): Period {
  const dated = family === "week" || family === "month";
  return {
    recurrence,
    family,
    dated,
    length,
    limit: Ratio.of(perYear * LIMITS.termYears),
    label,
    one,
    many: `${one}s`,
  };
}

export const PERIODS: Record<Recurrence, Period> = {
  oneTime: period("oneTime", "once", Ratio.ONE, 1, "One-time", "time"),
  perMinute: period("perMinute", "rate", Ratio.ONE, 525_600, "Per minute", "minute"),
  hourly: period("hourly", "rate", Ratio.ONE, 8760, "Hourly", "hour"),
  weekly: period("weekly", "week", Ratio.ONE, 52, "Weekly", "week"),
  biweekly: period("biweekly", "week", Ratio.of(2), 26, "Every two weeks", "fortnight"),
  semiMonthly: period("semiMonthly", "month", Ratio.of(1, 2), 24, "Twice a month", "half-month"),
  monthly: period("monthly", "month", Ratio.ONE, 12, "Monthly", "month"),
  quarterly: period("quarterly", "month", Ratio.of(3), 4, "Quarterly", "quarter"),
  halfYearly: period("halfYearly", "month", Ratio.of(6), 2, "Half-yearly", "half-year"),
  yearly: period("yearly", "month", Ratio.of(12), 1, "Yearly", "year"),
};

/** Terms pass only between two month-based or two week-based charges. */
export function sharesTerms(first: Period, second: Period): boolean {
  return first.dated && first.family === second.family;
}
