import { memoize } from "../memoize";
import { currencyDecimals } from "./currency";
import { divideRounded, powerOfTen, Ratio, scaledText } from "./ratio";

/** Owns a currency's precision. A rounded amount is a `bigint` of minor units. */
export interface Money {
  currency: string;
  decimals: number;
  /** Half away from zero. */
  round(value: Ratio): bigint;
  exact(amount: bigint): Ratio;
  text(amount: bigint): string;
  parse(amount: string): bigint;
}

export const moneyOf = memoize((currency: string): Money => {
  const decimals = currencyDecimals(currency);
  const unit = powerOfTen(decimals);
  const zero = scaledText(0n, decimals);
  return {
    currency,
    decimals,
    round: ({ numerator, denominator }) =>
      denominator === unit ? numerator : divideRounded(numerator * unit, denominator),
    exact: (amount) => new Ratio(amount, unit),
    text: (amount) => (amount === 0n ? zero : scaledText(amount, decimals)),
    // An amount that the engine wrote has exactly these decimals, and needs only its point taken out.
    parse: (amount) =>
      amount.at(-1 - decimals) === "." ? BigInt(amount.replace(".", "")) : Ratio.parse(amount).scaled(decimals),
  };
});

export function sum<Item>(items: Iterable<Item>, amountOf: (item: Item) => bigint): bigint {
  let total = 0n;
  for (const item of items) total += amountOf(item);
  return total;
}
