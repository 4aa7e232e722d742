import { moneyOf } from "../money/money";
import type { Amount } from "../result";

/** What comes off between a list total and a net total. It is negative on a mark-up. */
export function discountGiven(
  { listTotal, netTotal }: { listTotal: Amount; netTotal: Amount },
  currency: string,
): Amount {
  const { text, parse } = moneyOf(currency);
  return text(parse(listTotal) - parse(netTotal));
}
