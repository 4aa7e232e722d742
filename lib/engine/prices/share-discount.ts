import { finalOf } from "../cart/figures";
import type { Pricing } from "../cart/pricing";
import type { Cell } from "../cart/state";
import type { Ratio } from "../money/ratio";
import { share } from "../money/share";
import type { StepKind } from "../result";
import type { Discount } from "../schema/cart";
import { addStep } from "./explain";

/** The first of the totals that a discount lowers. */
export type Level = "system" | "net" | "final";

/** A discount, or a surcharge when its value is negative. */
export interface Cut {
  unit: Discount["unit"];
  value: Ratio;
  kind: StepKind;
  level: Level;
  /** Begins its step, as in "Quote discount". */
  label: string;
}

const amountOfCell = (cell: Cell): bigint => cell.amount;
const isPositive = (cell: Cell): boolean => cell.amount > 0n;

function amountOf(pricing: Pricing, { unit, value }: Cut, base: bigint): bigint {
  const ceiling = base > 0n ? base : 0n;
  const amount = pricing.money.round(unit === "amount" ? value : pricing.money.exact(ceiling).times(value.percent()));
  return amount > ceiling ? ceiling : amount;
}

/** Works a discount out once on its base, rounds it once, and shares it among the positive amounts. Gives what it took. */
export function shareDiscount(
  pricing: Pricing,
  cells: Cell[],
  cut: Cut,
  onShare?: (cell: Cell, part: bigint) => void,
): bigint {
  pricing.options.onDiscount?.(cells, cut);
  const amount = amountOf(pricing, cut, finalOf({ cells }));
  if (amount === 0n || cells.length === 0) return 0n;
  const positive = cells.every(isPositive) ? cells : cells.filter(isPositive);
  // Only a surcharge can meet no positive amount, and it must land somewhere.
  const takers = positive.length > 0 ? positive : cells;
  const parts = share(amount, takers, positive.length > 0 ? amountOfCell : () => 1n);
  takers.forEach((cell, index) => {
    const part = parts[index] ?? 0n;
    cell.amount -= part;
    onShare?.(cell, part);
    if (!cell.charge.steps) return;
    const size = cut.value.isNegative() ? cut.value.negated() : cut.value;
    const value =
      cut.unit === "percent"
        ? `${pricing.numberText(size)}%`
        : `${takers.length > 1 ? "its share of " : ""}${pricing.priceText(size)}`;
    addStep(cell, cut.kind, `${cut.label}: ${value} ${amount < 0n ? "added" : "off"}`, -part);
  });
  pricing.untilAmountsChange.forget();
  return amount;
}
