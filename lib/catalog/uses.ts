import { type EntityKind, type KindedEntity, keyOf, type Place, placeIn } from "./entities";
import { type Mention, mentionsOf } from "./mentions";

/** The rules that add or delete a product by its name, as they may in place of its code. */
export function mentionsByName(entity: KindedEntity, productName: string): Mention[] {
  if (!("rules" in entity.data) || entity.data.rules.length === 0) return [];
  return mentionsOf(entity, "product", productName).filter(({ path }) => path.endsWith("actionParams.product"));
}

/** The product's name, unless a rule would read that as some product's code. */
export function nameInRules(entities: KindedEntity[], code: string): string | undefined {
  const coded = (key: string): KindedEntity | undefined =>
    entities.find(({ kind, data }) => kind === "product" && data.code === key);
  const name = coded(code)?.data.name;
  return name === undefined || coded(name) ? undefined : name;
}

/** Every field of another entity that names this one, in a formula too. */
export function usesOf(entities: KindedEntity[], kind: EntityKind, key: string): Place[] {
  const name = kind === "product" ? nameInRules(entities, key) : undefined;
  return entities.flatMap((entity) => {
    if (entity.kind === kind && keyOf(entity.data) === key) return [];
    const mentions = [...mentionsOf(entity, kind, key), ...(name === undefined ? [] : mentionsByName(entity, name))];
    return mentions.map(({ path }) => placeIn(entity, path));
  });
}
