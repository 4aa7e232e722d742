import { renamesBetween } from "@/db/queries/renames";
import { liveCatalog, type PublishedCatalog } from "@/lib/catalog/published";
import { Refusal } from "@/lib/core/refusal";
import { type CartHeader, cartHeaderSchema } from "@/lib/engine/schema/cart";
import { type FittedCart, fitCart } from "@/lib/publishing/fit-cart";
import { followRenames } from "@/lib/publishing/follow-renames";
import { cartOfQuote } from "./price-quote";
import type { Quote } from "./quote-access";

/** What the quote would be on the newest catalog version. Nothing is stored. */
export async function quoteOnLiveCatalog(quote: Quote): Promise<FittedCart & { version: number; header: CartHeader }> {
  const { version, catalog } = (await liveCatalog()) as PublishedCatalog;
  const cart = followRenames(await cartOfQuote(quote), await renamesBetween(quote.catalogVersion, version));
  const fitted = fitCart(catalog, cart);
  if ("fault" in fitted)
    throw new Refusal("invalid", `This quote cannot be priced from the newest catalog. ${fitted.fault}`);
  return { ...fitted, version, header: cartHeaderSchema.strip().parse(fitted.cart) };
}
