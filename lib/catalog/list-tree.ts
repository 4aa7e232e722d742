import { z } from "zod";
import { companyClock } from "@/lib/company/load-company";
import { operation } from "@/lib/core/operation";
import { type ListQuery, listQuerySchema, type Page } from "@/lib/core/paging";
import { groupBy } from "@/lib/engine/collections";
import { bookChain } from "./book-chain";
import { chargeOf, covers } from "./book-prices";
import { type Draft, loadDraft, recordsOf } from "./draft";
import { loadStandings, type Standing } from "./draft-status";
import type { Entity, EntityRecord } from "./entities";
import { pageFrom, searchEntities } from "./search-entities";

type Nested = "priceBook" | "category";

export interface TreeRow<Kind extends Nested> {
  record: EntityRecord<Kind>;
  depth: number;
  standing: Standing;
}

/** Each entity after its parent. A search or another order gives a flat list. */
async function treePage<Kind extends Nested>(draft: Draft, kind: Kind, query: ListQuery): Promise<Page<TreeRow<Kind>>> {
  const standingOf = await loadStandings();
  const found = searchEntities<Nested>(draft, kind, query);
  const children = groupBy(query.q || query.sort ? [] : found, ({ data }) => data.parent);
  const depths = new Map<EntityRecord<Nested>, number>();
  function place(record: EntityRecord<Nested>, depth: number): void {
    if (depths.has(record)) return;
    depths.set(record, depth);
    for (const child of children.get(record.key) ?? []) place(child, depth + 1);
  }
  // The second round lists whatever no root reaches, such as a loaded draft's missing parent.
  for (const record of [...(children.get(undefined) ?? []), ...found]) place(record, 0);
  const rows = [...depths].map(([record, depth]) => ({ record, depth, standing: standingOf(record) }));
  return pageFrom(rows as TreeRow<Kind>[], query);
}

export const listCategories = operation({
  needs: "administer",
  input: listQuerySchema,
  async run(_actor, query): Promise<Page<TreeRow<"category"> & { products: number }>> {
    const draft = await loadDraft();
    const categories = recordsOf(draft, "category");
    const counts = new Map<string, number>();
    for (const { data } of recordsOf(draft, "product").values()) {
      const names = new Set(data.categories);
      for (const name of names) {
        counts.set(name, (counts.get(name) ?? 0) + 1);
        const parent = categories.get(name)?.data.parent;
        if (parent) names.add(parent);
      }
    }
    const page = await treePage(draft, "category", query);
    return { ...page, rows: page.rows.map((row) => ({ ...row, products: counts.get(row.record.key) ?? 0 })) };
  },
});

/** How many charges have a price today in the first book of a chain, and how many more through the others. */
function countPrices(draft: Draft, chain: string[], today: string): { own: number; inherited: number } {
  let [own, all] = [0, 0];
  for (const { data } of recordsOf(draft, "product").values()) {
    const current = data.prices.filter((price) => chain.includes(price.priceBook) && covers(price, today));
    for (const price of current) if (price.priceBook === chain[0]) own++;
    all += current.length < 2 ? current.length : new Set(current.map((price) => chargeOf(data, price))).size;
  }
  return { own, inherited: all - own };
}

export const listPriceBooks = operation({
  needs: "administer",
  input: listQuerySchema,
  async run(_actor, query): Promise<Page<TreeRow<"priceBook"> & { own: number; inherited: number }>> {
    const [draft, { today }] = await Promise.all([loadDraft(), companyClock()]);
    const page = await treePage(draft, "priceBook", query);
    const rows = page.rows.map((row) => ({ ...row, ...countPrices(draft, bookChain(draft, row.record.key), today) }));
    return { ...page, rows };
  },
});

/** Every price book, in the draft's order. */
export const allPriceBooks = operation({
  needs: "administer",
  input: z.object({}),
  run: async (): Promise<Entity<"priceBook">[]> =>
    [...recordsOf(await loadDraft(), "priceBook").values()].map(({ data }) => data),
});
