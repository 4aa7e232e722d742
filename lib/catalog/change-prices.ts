import { z } from "zod";
import { transaction } from "@/db/connection";
import { audit } from "@/lib/audit/audit";
import { companyClock } from "@/lib/company/load-company";
import { operation } from "@/lib/core/operation";
import { fieldRefusal, Refusal } from "@/lib/core/refusal";
import { adjustPrice } from "@/lib/engine/editing/adjust-price";
import { currencyDecimals } from "@/lib/engine/money/currency";
import { decimal } from "@/lib/engine/schema/scalars";
import { bookChain } from "./book-chain";
import { chargeOf, type DraftPrice, inheritedPrices, partBefore, partFrom, pricesOfCharge } from "./book-prices";
import { type BulkChange, bulkChangeSchema } from "./bulk-change-schema";
import { type Draft, loadDraft, writeEntities } from "./draft";
import type { Entity, KindedEntity } from "./entities";
import { filterProducts } from "./list-products";
import { amountsOf } from "./price-words";
import { storedEntity } from "./stored-entity";

export interface PriceChange {
  code: string;
  name: string;
  charge?: string;
  before: DraftPrice;
  after: DraftPrice;
}

export interface BulkPreview {
  /** The draft that was previewed. The change applies to no other. */
  stamp: string;
  prices: number;
  products: number;
  /** How many have more decimals than both the currency and the rounding, and lose them. */
  coarsened: number;
  examples: PriceChange[];
}

const EXAMPLES = 8;

const decimalsOf = (amount: string): number => /\.(\d*[1-9])/.exec(amount)?.[1]?.length ?? 0;

function checkResult({ name, before, after }: PriceChange): void {
  const old = amountsOf(before);
  for (const [index, amount] of amountsOf(after).entries()) {
    if (amount.startsWith("-") && !old[index]?.startsWith("-"))
      throw fieldRefusal("value", `This would make the price of ${name} negative.`);
    if (amount === "0" && /[1-9]/.test(old[index] ?? ""))
      throw fieldRefusal(
        "value",
        `This would take the price of ${name} from ${old[index]} to 0. Change it by less, or round to a smaller multiple.`,
      );
    if (!decimal.safeParse(amount).success)
      throw fieldRefusal("value", `This would make the price of ${name} too large.`);
  }
}

function planChange(
  draft: Draft,
  change: BulkChange,
  today: string,
): { products: KindedEntity[]; changes: PriceChange[] } {
  const { book, category, from } = change;
  storedEntity(draft, "priceBook", book);
  if (category) storedEntity(draft, "category", category);
  const chain = change.inherited ? bookChain(draft, book) : [book];
  const adjustment = { ...change, value: change.way === "lower" ? `-${change.value}` : change.value };
  const changes: PriceChange[] = [];

  /** The part of a price that the change reaches, as this book's own. */
  function changed(product: Entity<"product">, before: DraftPrice): DraftPrice[] {
    if (before.method === "related" || partFrom(before, from ?? today).length === 0) return [];
    const [reached = before] = from ? partFrom(before, from) : [];
    const after = { ...adjustPrice(reached, adjustment), priceBook: book };
    const found = { code: product.code, name: product.name, charge: chargeOf(product, before), before, after };
    checkResult(found);
    changes.push(found);
    return [after];
  }

  const products = filterProducts(draft, { q: "", page: 1, category }).flatMap(({ kind, data }) => {
    const known = changes.length;
    const own = data.prices.flatMap((price) => {
      const later = price.priceBook === book ? changed(data, price) : [];
      return later.length === 0 ? [price] : [...(from ? partBefore(price, from) : []), ...later];
    });
    const taken = data.charges
      .flatMap(({ type }) => inheritedPrices(pricesOfCharge(data, type), chain))
      .flatMap((price) => changed(data, price));
    return changes.length > known ? [{ kind, data: { ...data, prices: [...own, ...taken] } }] : [];
  });
  return { products, changes };
}

export const previewPriceChange = operation({
  needs: "administer",
  input: bulkChangeSchema,
  async run(_actor, change): Promise<BulkPreview> {
    const draft = await loadDraft();
    const { products, changes } = planChange(draft, change, (await companyClock()).today);
    const { currency } = storedEntity(draft, "priceBook", change.book).data;
    const kept = change.roundTo ? Math.max(decimalsOf(change.roundTo), currencyDecimals(currency)) : Infinity;
    return {
      coarsened: changes.filter(({ before }) => amountsOf(before).some((amount) => decimalsOf(amount) > kept)).length,
      stamp: draft.stamp,
      prices: changes.length,
      products: products.length,
      examples: changes.slice(0, EXAMPLES),
    };
  },
});

/** Raises or lowers many prices of one book. Related prices follow their sources, so they are left alone. */
export const changePrices = operation({
  needs: "administer",
  input: bulkChangeSchema.extend({ stamp: z.string() }),
  async run(actor, change): Promise<void> {
    const refuseIfStale = ({ stamp }: Draft): void => {
      if (stamp !== change.stamp)
        throw new Refusal("conflict", "The draft has changed since this preview. Preview it again.");
    };
    const draft = await loadDraft();
    refuseIfStale(draft);
    const { products, changes } = planChange(draft, change, (await companyClock()).today);
    if (changes.length === 0) throw new Refusal("invalid", "There are no prices to change.");
    const { way, value, unit, book, category, from } = change;
    const summary = [
      `${way === "raise" ? "Raised" : "Lowered"} ${changes.length} ${changes.length === 1 ? "price" : "prices"} in "${book}"`,
      `by ${value}${unit === "percent" ? "%" : ""}`,
      category && `for "${category}"`,
      from && `from ${from}`,
    ];
    await transaction(async () => {
      refuseIfStale(await loadDraft());
      await writeEntities(actor, products);
      await audit(
        actor,
        "catalog.changePrices",
        { type: "catalog", id: `priceBook:${book}` },
        summary.filter(Boolean).join(" "),
      );
    });
  },
});
