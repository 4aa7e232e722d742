import { z } from "zod";
import { companyClock } from "@/lib/company/load-company";
import { operation } from "@/lib/core/operation";
import type { Page } from "@/lib/core/paging";
import type { PriceBook } from "@/lib/engine/schema/catalog";
import type { Charge } from "@/lib/engine/schema/product";
import { date } from "@/lib/engine/schema/scalars";
import { bookChain } from "./book-chain";
import { type DraftPrice, inheritedPrices, priceOn, pricesOfCharge } from "./book-prices";
import { loadDraft } from "./draft";
import type { Entity } from "./entities";
import { filterProducts, productQuerySchema } from "./list-products";
import { pageFrom } from "./search-entities";
import { storedEntity } from "./stored-entity";

export interface GridRow {
  code: string;
  name: string;
  charge: Charge;
  /** The price on the day shown. Its `priceBook` tells whether it is inherited. */
  price?: DraftPrice;
  /** The inherited price that the book's own stands in front of. */
  overrides?: DraftPrice;
  /** Its place among the product's prices. */
  index: number;
  /** The first price that starts after that day. */
  next?: DraftPrice;
}

export interface PriceGrid {
  book: PriceBook;
  /** The books that it inherits from, nearest first. */
  ancestors: string[];
  day: string;
  page: Page<GridRow>;
}

function rowOf(product: Entity<"product">, charge: Charge, chain: string[], day: string): GridRow {
  const prices = pricesOfCharge(product, charge.type);
  const price = priceOn(prices, chain, day);
  const [next] = [...prices.filter(({ priceBook }) => priceBook === chain[0]), ...inheritedPrices(prices, chain)]
    .filter(({ effectiveDate = day }) => effectiveDate > day)
    .sort((a, b) => String(a.effectiveDate).localeCompare(String(b.effectiveDate)));
  const overrides = price?.priceBook === chain[0] ? priceOn(prices, chain.slice(1), day) : undefined;
  return {
    code: product.code,
    name: product.name,
    charge,
    price,
    overrides,
    index: price ? product.prices.indexOf(price) : -1,
    next,
  };
}

/** Every charge of every product, with the price that one book gives it on a day. */
export const listBookPrices = operation({
  needs: "administer",
  input: productQuerySchema.extend({
    book: z.string().catch(""),
    on: date.optional().catch(undefined),
    source: z.enum(["own", "inherited", "none"]).optional().catch(undefined),
  }),
  async run(_actor, query): Promise<PriceGrid> {
    const draft = await loadDraft();
    const book = storedEntity(draft, "priceBook", query.book).data;
    const chain = bookChain(draft, book.name);
    const day = query.on ?? (await companyClock()).today;
    function sourceOf(product: Entity<"product">, charge: Charge): typeof query.source {
      const price = priceOn(pricesOfCharge(product, charge.type), chain, day);
      if (!price) return "none";
      return price.priceBook === book.name ? "own" : "inherited";
    }
    const found: [Entity<"product">, Charge][] = [];
    for (const { data } of filterProducts(draft, query))
      for (const charge of data.charges)
        if (!query.source || sourceOf(data, charge) === query.source) found.push([data, charge]);
    const page = pageFrom(found, query);
    const rows = page.rows.map(([product, charge]) => rowOf(product, charge, chain, day));
    return { book, ancestors: chain.slice(1), day, page: { ...page, rows } };
  },
});
