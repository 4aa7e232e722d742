import { Decimal } from "decimal.js";
import type { Tier } from "@/lib/engine/schema/price";
import type { Questions } from "../questions";
import type { ProductRow } from "./product-rows";

const Exact = Decimal.clone({ precision: 40 });

/** 1 for whole numbers, 0.01 if one of the bounds has two decimals. */
export function smallestStep(bounds: (string | undefined)[]): Decimal {
  return new Exact(10).pow(-Math.max(0, ...bounds.map((bound) => new Exact(bound ?? 0).decimalPlaces())));
}

function boundsText({ values: { tierFrom, tierTo } }: ProductRow): string {
  if (tierFrom === undefined) return `up to ${tierTo}`;
  return tierTo === undefined ? `${tierFrom} and up` : `${tierFrom}–${tierTo}`;
}

function startsNextTier(lower: ProductRow, upper: ProductRow, questions: Questions): boolean {
  const owner = questions.ask({
    topic: "bounds",
    text: `The tiers ${boundsText(lower)} and ${boundsText(upper)} touch. Which one does ${lower.values.tierTo} belong to?`,
    options: [
      { value: "lower", label: `The lower tier, ${boundsText(lower)}` },
      { value: "upper", label: `The upper tier, ${boundsText(upper)}` },
    ],
  });
  return owner === "upper";
}

/** The last quantity of a tier that has another after it. A gap or an overlap refuses the next one. */
function upperBound(row: ProductRow, next: ProductRow, step: Decimal, questions: Questions): string | undefined {
  const [to, from] = [row.values.tierTo, next.values.tierFrom];
  if (from === undefined) {
    if (to === undefined || to === next.values.tierTo) next.faults.push(`It overlaps the tier in row ${row.number}.`);
    return to;
  }
  const both = `${boundsText(row)} in row ${row.number} and ${boundsText(next)} here`;
  if (new Exact(from).eq(row.values.tierFrom ?? -1) || (to !== undefined && new Exact(from).lt(to))) {
    next.faults.push(`The tiers overlap: ${both}.`);
    return to;
  }
  if (to === undefined) return new Exact(from).minus(step).toFixed();
  const distance = new Exact(from).minus(to);
  if (distance.isZero()) return startsNextTier(row, next, questions) ? new Exact(to).minus(step).toFixed() : to;
  const touches = distance.lte(step) || distance.eq(smallestStep([to]));
  if (!touches) next.faults.push(`There is a gap between the tiers: ${both}.`);
  return to;
}

/**
 * Turns rows with From and To into tiers, which hold only their last quantity. A row without bounds is the price
 * below the first break. `quantity` is the product's, where it is known.
 */
export function readTiers(
  given: ProductRow[],
  quantity: { min: string; step: string },
  questions: Questions,
): { row: ProductRow; tier: Tier }[] {
  const byFrom = given.some((row) => row.values.tierFrom !== undefined);
  const place = ({ values }: ProductRow): Decimal =>
    new Exact(byFrom ? (values.tierFrom ?? -1) : (values.tierTo ?? Number.POSITIVE_INFINITY));
  const rows = given.toSorted((a, b) => place(a).comparedTo(place(b)));
  const step = Exact.min(quantity.step, smallestStep(rows.flatMap(({ values }) => [values.tierFrom, values.tierTo])));

  return rows.map((row, index) => {
    const { tierFrom, tierTo, price, flatFee = "0" } = row.values;
    if (price === undefined) row.faults.push("The tier has no price.");
    if (tierFrom && tierTo && new Exact(tierTo).lt(tierFrom))
      row.faults.push(`The tier ${boundsText(row)} ends before it starts.`);
    if (index === 0 && tierFrom && new Exact(tierFrom).gt(Exact.max(1, quantity.min))) {
      const fix = "Start the first tier at 1, or give the product that minimum quantity.";
      row.faults.push(`There is a gap: no tier holds the quantities below ${tierFrom}. ${fix}`);
    }
    const next = rows[index + 1];
    const upTo = next ? upperBound(row, next, step, questions) : tierTo;
    return { row, tier: { ...(upTo !== undefined && { upTo }), price: price ?? "0", flatFee } };
  });
}
