import type { CompiledPrice, CompiledTier } from "../catalog/compiled";
import { Ratio, sumRatios } from "../money/ratio";
import type { PriceMethod } from "../schema/price";

/** One term of a price: so many units at a price, plus a fee. */
export interface PricePart {
  units: Ratio;
  price: Ratio;
  /** The index of the tier it comes from. */
  tier?: number;
  fee?: Ratio;
}

/** Gives the parts of one period's price, or nothing for a quantity past a closed last tier. */
type Method = (
  price: Pick<CompiledPrice, "listPrice" | "tiers"> & { source: { packageSize?: string; freeUnits: string } },
  quantity: Ratio,
) => PricePart[] | undefined;

function tierOf(tiers: CompiledTier[], quantity: Ratio): [CompiledTier | undefined, number] {
  const index = tiers.findIndex(({ upTo }) => !upTo || !quantity.above(upTo));
  return [tiers[index], index];
}

export const METHODS: Record<Exclude<PriceMethod, "related">, Method> = {
  flatFee: ({ listPrice }) => [{ units: Ratio.ONE, price: listPrice }],
  perUnit: ({ listPrice }, quantity) => [{ units: quantity, price: listPrice }],
  volume({ tiers }, quantity) {
    const [tier, index] = tierOf(tiers, quantity);
    return tier && [{ units: quantity, price: tier.price, fee: tier.flatFee, tier: index }];
  },
  tiered({ tiers }, quantity) {
    const [last, count] = tierOf(tiers, quantity);
    if (!last) return undefined;
    return tiers.slice(0, count + 1).map(({ upTo, price, flatFee }, index) => ({
      units: (upTo?.min(quantity) ?? quantity).minus(tiers[index - 1]?.upTo ?? Ratio.ZERO),
      price,
      fee: flatFee,
      tier: index,
    }));
  },
  block({ tiers }, quantity) {
    const [tier, index] = tierOf(tiers, quantity);
    return tier && [{ units: Ratio.ONE, price: tier.price, tier: index }];
  },
  package({ listPrice, source }, quantity) {
    const paid = quantity.minus(Ratio.parse(source.freeUnits)).max(Ratio.ZERO);
    return [{ units: new Ratio(paid.over(Ratio.parse(source.packageSize ?? "1")).ceil()), price: listPrice }];
  },
};

export function priceOfParts(parts: PricePart[]): Ratio {
  return sumRatios(parts, ({ units, price, fee }) =>
    fee && !fee.isZero() ? units.times(price).plus(fee) : units.times(price),
  );
}
