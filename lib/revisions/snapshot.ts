import { insertSnapshot } from "@/db/queries/revisions";
import type { PricedCart } from "@/lib/engine/result";
import type { Cart } from "@/lib/engine/schema/cart";
import type { PricedQuote } from "@/lib/quotes/price-quote";

/** A quote as it stood at one moment, costs included. */
export interface Snapshot {
  catalogVersion: number;
  contactName?: string;
  cart: Cart;
  result: PricedCart;
}

export function snapshotOf({ quote, cart, result }: PricedQuote): Snapshot {
  return { catalogVersion: quote.catalogVersion, contactName: quote.contact?.name, cart, result };
}

export function storeSnapshot(priced: PricedQuote): Promise<string> {
  return insertSnapshot(priced.quote.id, snapshotOf(priced));
}
