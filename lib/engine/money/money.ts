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

/** The smallest remainder that still gets one of the leftover units. */
function cutOff(remainders: bigint[], leftover: number, whole: bigint): bigint {
  // A typed array sorts natively, many times faster, and holds any remainder of a realistic total.
  const sorted =
    whole < 2n ** 63n
      ? new BigInt64Array(remainders).sort()
      : remainders.toSorted((a, b) => (a < b ? -1 : Number(a > b)));
  return sorted[remainders.length - leftover] as bigint;
}

/** Shares an amount in proportion to positive weights, by largest remainder, ties to the earlier. */
export function share(amount: bigint, weights: bigint[]): bigint[] {
  if (weights.length === 1) return [amount];
  if (amount < 0n) return share(-amount, weights).map((part) => -part);
  const whole = weights.reduce((total, weight) => total + weight, 0n);
  const parts = weights.map((weight) => (amount * weight) / whole);
  let leftover = Number(parts.reduce((rest, part) => rest - part, amount));
  if (leftover === 0) return parts;

  const remainders = weights.map((weight) => (amount * weight) % whole);
  const least = cutOff(remainders, leftover, whole);
  for (const remainder of remainders) if (remainder > least) leftover--;
  remainders.forEach((remainder, index) => {
    if (remainder > least || (remainder === least && leftover-- > 0)) (parts[index] as bigint)++;
  });
  return parts;
}
