import { memoize } from "../memoize";
import { currencyDecimals } from "./currency";
import { powerOfTen, Ratio, scaledText } from "./ratio";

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
    round: (value) => value.scaled(decimals),
    exact: (amount) => new Ratio(amount, unit),
    text: (amount) => (amount === 0n ? zero : scaledText(amount, decimals)),
    parse: (amount) => Ratio.parse(amount).scaled(decimals),
  };
});

export function sum<Item>(items: Iterable<Item>, amountOf: (item: Item) => bigint): bigint {
  let total = 0n;
  for (const item of items) total += amountOf(item);
  return total;
}

/** Shares an amount in proportion to positive weights, by largest remainder, ties to the earlier. */
export function share(amount: bigint, weights: bigint[]): bigint[] {
  if (weights.length === 1) return [amount];
  if (amount < 0n) return share(-amount, weights).map((part) => -part);
  const whole = sum(weights, (weight) => weight);
  const parts = weights.map((weight, index) => {
    const product = amount * weight;
    // Remainders that a double holds exactly sort several times faster as numbers.
    const remainder = whole <= Number.MAX_SAFE_INTEGER ? Number(product % whole) : product % whole;
    return { index, amount: product / whole, remainder };
  });
  const leftover = Number(amount - sum(parts, (part) => part.amount));
  if (leftover > 0) {
    const ranked = parts.toSorted((a, b) =>
      a.remainder === b.remainder ? a.index - b.index : a.remainder < b.remainder ? 1 : -1,
    );
    for (const part of ranked.slice(0, leftover)) part.amount += 1n;
  }
  return parts.map((part) => part.amount);
}
