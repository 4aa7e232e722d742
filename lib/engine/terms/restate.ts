import { LIMITS } from "../limits";
import { powerOfTen, Ratio } from "../money/ratio";
import type { Recurrence } from "../schema/product";
import { parseDay } from "./days";
import { endOfTerm, lengthBetween } from "./proration";
import { PERIODS } from "./recurrence";

const UNIT = powerOfTen(LIMITS.fractionDigits);
/** A twelfth that was cut off is short by at most this much when it is multiplied back. */
const CUT_OFF = new Ratio(12n, UNIT);

/** Cut off, not rounded: a hair too much of a term would put its end a day later. 7 ÷ 3 × 3 comes back as 7. */
function typedText(value: Ratio): string {
  const round = Ratio.parse(value.text(6));
  const exact = !round.below(value) && round.minus(value).below(CUT_OFF) ? round : value;
  return new Ratio(exact.times(new Ratio(UNIT)).floor(), UNIT).text(LIMITS.fractionDigits);
}

/** The same duration, counted in other periods of the same family. */
export function termIn(term: string, from: Recurrence, to: Recurrence): string {
  return typedText(Ratio.parse(term).times(PERIODS[from].length).over(PERIODS[to].length));
}

/** The same rate, for another period of the same family. */
export function priceIn(unitPrice: string, from: Recurrence, to: Recurrence): string {
  return termIn(unitPrice, to, from);
}

/** So many months from a start, counted in a charge's own periods. A charge without dates has no such term. */
export function termOfMonths(months: string, recurrence: Recurrence, startDate: string): string | undefined {
  const period = PERIODS[recurrence];
  if (!period.dated) return undefined;
  if (period.family === "month") return termIn(months, "monthly", recurrence);
  const start = parseDay(startDate);
  const end = endOfTerm(start, Ratio.parse(months).min(PERIODS.monthly.limit.plus(Ratio.ONE)), PERIODS.monthly);
  return typedText(lengthBetween(start, end, period).over(period.length));
}
