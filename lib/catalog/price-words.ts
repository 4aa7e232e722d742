import type { TierMethod } from "@/lib/engine/editing/tier-curve";
import type { Price, PriceMethod } from "@/lib/engine/schema/price";
import { PERIODS } from "@/lib/engine/terms/recurrence";

export const METHOD_WORDS: Record<PriceMethod, { label: string; help: string }> = {
  perUnit: { label: "Per unit", help: "The list price times the quantity." },
  flatFee: { label: "Flat fee", help: "One price, whatever the quantity." },
  tiered: { label: "Tiered", help: "Each unit costs the price of the tier it falls in." },
  volume: { label: "Volume", help: "Every unit costs the price of the tier that the quantity reaches." },
  block: { label: "Block", help: "One price for any quantity within a tier." },
  package: { label: "Package", help: "A price for each package begun, after any free units." },
  related: { label: "Related", help: "Worked out from other lines on the quote." },
};

export const RECURRENCE_OPTIONS = Object.values(PERIODS).map(({ recurrence, label }) => ({ value: recurrence, label }));

export function hasTiers(method: PriceMethod): method is TierMethod {
  return method === "tiered" || method === "volume" || method === "block";
}

export function hasListPrice(method: PriceMethod): boolean {
  return method !== "related" && !hasTiers(method);
}

/** The amounts that a price's method reads. */
export function amountsOf({ method, listPrice, tiers = [] }: Pick<Price, "method" | "listPrice" | "tiers">): string[] {
  if (hasTiers(method)) return tiers.map((tier) => tier.price);
  return method === "related" || listPrice === undefined ? [] : [listPrice];
}
