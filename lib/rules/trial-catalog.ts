import { declaredNames } from "@/lib/catalog/check-entity";
import { describeField } from "@/lib/catalog/describe-field";
import { type Draft, recordsOf } from "@/lib/catalog/draft";
import { catalogOf, type Entity, type KindedEntity } from "@/lib/catalog/entities";
import { formulasOf } from "@/lib/catalog/formulas-of";
import { locateProblems, type PlacedProblem } from "@/lib/catalog/locate-problems";
import { linksOf } from "@/lib/catalog/mentions";
import { Refusal } from "@/lib/core/refusal";
import { type CompiledCatalog, compileCatalog, InputRefused } from "@/lib/engine";
import { groupBy } from "@/lib/engine/collections";
import { referencesIn } from "@/lib/engine/editing/references";
import type { Line } from "@/lib/engine/schema/cart";
import type { Rule } from "@/lib/engine/schema/rule";

export type OwnerEntity = Entity<"template" | "product">;

const codesOn = (lines: Line[] = []): string[] => lines.flatMap((line) => [line.product, ...codesOn(line.options)]);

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

function wordProblem({ label, path, text }: PlacedProblem, own: boolean): string {
  return own
    ? `${describeField(path.replace(/^rules\.\d+\./, ""))}: ${text}`
    : `First mend "${label}". ${describeField(path)}: ${text}`;
}

/** Other rules of the owner that have problems are dropped, since they too may be half typed. */
export function compileForTrial([first, ...others]: KindedEntity[], rule: Rule): CompiledCatalog {
  const owner = first as KindedEntity & { data: OwnerEntity };
  const entities = [owner, ...others];
  try {
    return compileCatalog(catalogOf(entities));
  } catch (error) {
    if (!(error instanceof InputRefused)) throw error;
    const ruleAt = ({ kind, label, path }: PlacedProblem): Rule | undefined =>
      kind === owner.kind && label === owner.data.name
        ? owner.data.rules[Number(/^rules\.(\d+)/.exec(path)?.[1])]
        : undefined;
    const problems = locateProblems(entities, error.problems);
    const blocking = problems.filter((problem) => (ruleAt(problem) ?? rule) === rule);
    if (blocking.length > 0 || problems.length === 0) {
      const words = blocking.slice(0, 3).map((problem) => wordProblem(problem, ruleAt(problem) === rule));
      throw new Refusal("invalid", words.join(" ") || error.message);
    }
    const broken = problems.map(ruleAt);
    const rules = owner.data.rules.filter((other) => !broken.includes(other));
    return compileForTrial([{ ...owner, data: { ...owner.data, rules } } as KindedEntity, ...others], rule);
  }
}
