import { catalogProblems } from "@/lib/engine";
import { catalogOf, type EntityRecord, type KindedEntity, keyOf } from "./entities";
import { locateProblems, type PlacedProblem } from "./locate-problems";
import { linksOf } from "./mentions";

type Product = EntityRecord<"product">["data"];

/** What a product adds to the names that any formula may use. */
export function declaredNames({ attributes, groups, layout, prices }: Product): string[] {
  const names = attributes.map(
    ({ name, compoundType, valueFormula }) => `input ${name} ${compoundType} ${valueFormula}`,
  );
  for (const { name } of groups) names.push(`group ${name}`);
  for (const { fields } of prices) if (fields) names.push(...Object.keys(fields).map((name) => `field ${name}`));
  if (layout) names.push(`layout ${layout}`);
  return names;
}

/** Whether a change to the subject can give this product a problem. */
function dependsOn(product: Product, { kind, data }: KindedEntity): boolean {
  if (product.rules.length > 0 || product.prices.some((price) => price.related?.where)) return true;
  if (kind === "layout") return product.layout === data.name;
  return kind === "product" && product.groups.some(({ options }) => options.some((item) => item.product === data.code));
}

/** The part of the draft that bears on one entity, so that a save need not compile every product. */
function surroundings(entities: KindedEntity[], subject: KindedEntity): KindedEntity[] {
  const bundles = new Map<string, Product>();
  for (const { kind, data } of entities) if (kind === "product" && data.groups.length > 0) bundles.set(data.code, data);
  const named = new Set(linksOf(subject).flatMap((link) => (link.kind === "product" ? [link.name] : [])));
  for (const code of named)
    for (const group of bundles.get(code)?.groups ?? []) for (const { product } of group.options) named.add(product);
  const declared = new Set<string>();
  const reachesProducts = ["product", "layout", "template"].includes(subject.kind);
  return entities.filter((entity) => {
    if (entity.kind !== "product") return true;
    const { data } = entity;
    const known = declared.size;
    for (const name of declaredNames(data)) declared.add(name);
    if (entity === subject || declared.size > known || named.has(data.code) || named.has(data.name)) return true;
    return reachesProducts && dependsOn(data, subject);
  });
}

function problemsOf(entities: KindedEntity[]): PlacedProblem[] {
  return locateProblems(entities, catalogProblems(catalogOf(entities)));
}

/** The problems of `after[index]`, and those that it newly gives other entities. Both lists are in one order. */
export function checkEntity(
  before: KindedEntity[],
  after: KindedEntity[],
  index: number,
): { own: PlacedProblem[]; elsewhere: PlacedProblem[] } {
  const subject = after[index] as KindedEntity;
  const nearby = new Set(surroundings(after, subject));
  const problems = problemsOf([...nearby]);
  const isOwn = ({ kind, key }: PlacedProblem): boolean => kind === subject.kind && key === keyOf(subject.data);
  const own = problems.filter(isOwn);
  if (own.length === problems.length) return { own, elsewhere: [] };
  // What was left out is missing before the change too, so the problems that it causes cancel out.
  const signature = ({ kind, key, path }: PlacedProblem): string => `${kind} ${key} ${path}`;
  const old = new Set(problemsOf(before.filter((_, i) => nearby.has(after[i] as KindedEntity))).map(signature));
  return { own, elsewhere: problems.filter((problem) => !isOwn(problem) && !old.has(signature(problem))) };
}
