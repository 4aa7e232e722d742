import { LIMITS } from "@/lib/engine/limits";
import { powerOfTen, Ratio } from "@/lib/engine/money/ratio";
import type { Recurrence } from "@/lib/engine/schema/product";
import { parseDay } from "@/lib/engine/terms/days";
import { endOfTerm, lengthBetween } from "@/lib/engine/terms/proration";
import { PERIODS } from "@/lib/engine/terms/recurrence";

/** So many months from a start, counted in a charge's own periods. A charge without dates has no such term. */
export function termOfMonths(months: string, recurrence: Recurrence, startDate: string): string | undefined {
  const period = PERIODS[recurrence];
  if (!period.dated) return undefined;
  const start = parseDay(startDate);
  const typed = Ratio.parse(months);
  const end = (): number => endOfTerm(start, typed.min(PERIODS.monthly.limit.plus(Ratio.ONE)), PERIODS.monthly);
  const length = period.family === "month" ? typed : lengthBetween(start, end(), period);
  // Cut off, not rounded: a hair too much would put the end a day later.
  const unit = powerOfTen(LIMITS.fractionDigits);
  return new Ratio(length.over(period.length).times(new Ratio(unit)).floor(), unit).text(LIMITS.fractionDigits);
}
