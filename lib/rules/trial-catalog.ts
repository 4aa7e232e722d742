import { declaredNames } from "@/lib/catalog/check-entity";
import { type Draft, recordsOf } from "@/lib/catalog/draft";
import type { KindedEntity } from "@/lib/catalog/entities";
import { formulasOf } from "@/lib/catalog/formulas-of";
import { linksOf } from "@/lib/catalog/mentions";
import { groupBy } from "@/lib/engine/collections";
import { referencesIn } from "@/lib/engine/editing/references";
import type { Line } from "@/lib/engine/schema/cart";

export const codesOn = (lines: Line[] = []): string[] =>
  lines.flatMap((line) => [line.product, ...codesOn(line.options)]);

function productsNamedBy(entity: KindedEntity): string[] {
  const inFormulas = formulasOf(entity).flatMap(({ source, kind }) => referencesIn(source, kind));
  return [...linksOf(entity), ...inFormulas].filter(({ kind }) => kind === "product").map(({ name }) => name);
}

/**
 * As much of the draft as pricing these lines can reach, with `owner` in place of what is saved under `key`.
 * A trial runs at every pause in typing, which is too often to compile thousands of products.
 */
export function entitiesForTrial(draft: Draft, owner: KindedEntity, key: string, lines: Line[]): KindedEntity[] {
  const products = [...recordsOf(draft, "product").values()];
  const byCode = groupBy(products, (product) => product.key.toLowerCase());
  const byName = groupBy(products, (product) => product.data.name);
  const kept = new Set<KindedEntity>([owner]);
  function keep(entity: KindedEntity & { key: string }): void {
    if (entity.kind !== owner.kind || entity.key !== key) kept.add(entity);
  }
  function keepNamed(name: string): void {
    for (const product of [...(byCode.get(name.toLowerCase()) ?? []), ...(byName.get(name) ?? [])]) keep(product);
  }
  for (const entity of draft.entities) if (entity.kind !== "product") keep(entity);
  for (const code of new Set(codesOn(lines))) keepNamed(code);
  const declared = new Set<string>();
  for (const product of products) {
    const known = declared.size;
    for (const name of declaredNames(product.data)) declared.add(name);
    if (declared.size > known) keep(product);
  }
  for (const entity of kept) productsNamedBy(entity).forEach(keepNamed);
  return [...kept];
}
