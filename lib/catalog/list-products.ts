import { z } from "zod";
import { companyClock } from "@/lib/company/load-company";
import { operation } from "@/lib/core/operation";
import { listQuerySchema, type Page } from "@/lib/core/paging";
import { groupBy } from "@/lib/engine/collections";
import { covers, type DraftPrice, pricesOfCharge } from "./book-prices";
import { type Draft, loadDraft, recordsOf } from "./draft";
import { loadStandings, type Standing } from "./draft-status";
import type { EntityRecord } from "./entities";
import { pageFrom, searchEntities } from "./search-entities";

export const productQuerySchema = listQuerySchema.extend({ category: z.string().optional().catch(undefined) });

export interface ProductRow {
  record: EntityRecord<"product">;
  standing: Standing;
  /** Today's price of the primary charge, in the first book that has one. */
  price?: DraftPrice;
  currency?: string;
}

/** A category and everything beneath it. */
function withSubcategories(draft: Draft, name: string): Set<string> {
  const children = groupBy(recordsOf(draft, "category").values(), ({ data }) => data.parent);
  const names = new Set([name]);
  for (const parent of names) for (const child of children.get(parent) ?? []) names.add(child.key);
  return names;
}

export function filterProducts(draft: Draft, query: z.output<typeof productQuerySchema>): EntityRecord<"product">[] {
  const found = searchEntities(draft, "product", query);
  if (!query.category) return found;
  const names = withSubcategories(draft, query.category);
  return found.filter(({ data }) => data.categories.some((name) => names.has(name)));
}

export const listProducts = operation({
  needs: "administer",
  input: productQuerySchema,
  async run(_actor, query): Promise<Page<ProductRow>> {
    const [draft, standingOf, { today }] = await Promise.all([loadDraft(), loadStandings(), companyClock()]);
    const books = [...recordsOf(draft, "priceBook").values()];
    const page = pageFrom(filterProducts(draft, query), query);
    const rows = page.rows.map((record) => {
      const current = pricesOfCharge(record.data, record.data.charges[0]?.type ?? "").filter((price) =>
        covers(price, today),
      );
      const book = books.find(({ key }) => current.some((price) => price.priceBook === key));
      const price = current.find(({ priceBook }) => priceBook === book?.key);
      return { record, standing: standingOf(record), price, currency: book?.data.currency };
    });
    return { ...page, rows };
  },
});
