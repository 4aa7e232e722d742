import type { CompiledCatalog } from "@/lib/engine";
import { compareDigests, type Digest, digestOf, type ResultDifference } from "@/lib/engine/reports/compare-results";
import type { Cart } from "@/lib/engine/schema/cart";
import { fitCart, type Unfit } from "./fit-cart";

/** What another catalog makes of a cart. */
export type Repricing = (ResultDifference & { dropped: string[] }) | Unfit;

export function reprice(catalog: CompiledCatalog, cart: Cart, before: Digest): Repricing {
  const fitted = fitCart(catalog, cart);
  return "fault" in fitted ? fitted : { ...compareDigests(before, digestOf(fitted.result)), dropped: fitted.dropped };
}

export function isUnchanged(repricing: Repricing): boolean {
  return !("fault" in repricing) && !repricing.changed;
}
