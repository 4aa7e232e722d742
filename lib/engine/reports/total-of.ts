import { moneyOf, sum } from "../money/money";
import type { Amount } from "../result";

/** Adds rounded amounts of a result, in minor units. */
export function totalOf(currency: string, amounts: (Amount | null | undefined)[]): Amount {
  const money = moneyOf(currency);
  return money.text(sum(amounts, (amount) => money.parse(amount ?? "0")));
}
