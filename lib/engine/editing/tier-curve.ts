import { compileTiers } from "../catalog/compile-price";
import { moneyOf } from "../money/money";
import { Ratio } from "../money/ratio";
import { METHODS, priceOfParts } from "../prices/methods";
import type { Tier } from "../schema/price";

export type TierMethod = "volume" | "tiered" | "block";

export interface CurvePoint {
  quantity: string;
  total: string;
}

export interface TierCurve {
  /** The price of one period on both sides of each bound. It runs straight between them. */
  points: CurvePoint[];
  /** Where one step more costs less. */
  drops: { before: CurvePoint; after: CurvePoint }[];
}

/** How far an open last tier is followed, as a multiple of where it starts. */
const OPEN_END = Ratio.of(3, 2);
const LEAST_STEPS = Ratio.of(10);

/** The price by quantity, for quantities that are multiples of `step`. The bounds must rise. */
export function tierCurve(method: TierMethod, tiers: Tier[], step: string, currency: string): TierCurve {
  const money = moneyOf(currency);
  const price = { tiers: compileTiers(tiers), listPrice: Ratio.ZERO, source: { freeUnits: "0" } };
  const unit = Ratio.parse(step);
  const bounds = price.tiers.flatMap(({ upTo }) => (upTo ? [upTo.over(unit).floor()] : []));
  const end = new Ratio(bounds.at(-1) ?? 0n).times(OPEN_END).max(LEAST_STEPS).ceil();
  const counts = new Set([1n, ...bounds.flatMap((bound) => [bound, bound + 1n]), end]);
  const priced = [...counts].flatMap((count) => {
    const quantity = unit.times(new Ratio(count));
    const parts = count > 0n && METHODS[method](price, quantity);
    if (!parts) return [];
    const total = money.round(priceOfParts(parts));
    return [{ total, point: { quantity: quantity.text(), total: money.text(total) } }];
  });
  const drops = priced.flatMap(({ total, point }, index) => {
    const before = priced[index - 1];
    return before && total < before.total ? [{ before: before.point, after: point }] : [];
  });
  return { points: priced.map(({ point }) => point), drops };
}

/** The least quantity that can be ordered above a tier's bound. */
export function firstAbove(bound: string, step: string): string {
  const unit = Ratio.parse(step);
  return unit.times(new Ratio(Ratio.parse(bound).over(unit).floor() + 1n)).text();
}
