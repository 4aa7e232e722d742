import type { Problem } from "@/lib/engine";
import { groupBy } from "@/lib/engine/collections";
import { type EntityKind, type KindedEntity, type Place, placeIn } from "./entities";

export type PlacedProblem = Place & { text: string };

const SECTIONS: Record<string, EntityKind> = {
  priceBooks: "priceBook",
  categories: "category",
  products: "product",
  templates: "template",
  layouts: "layout",
  approverGroups: "approverGroup",
};

/** Turns the engine's paths into fields of entities, for the problems of `catalogOf(entities)`. */
export function locateProblems(entities: KindedEntity[], problems: Problem[]): PlacedProblem[] {
  if (problems.length === 0) return [];
  const byKind = groupBy(entities, (entity) => entity.kind);
  const prices = entities.flatMap((entity) =>
    entity.kind === "product" ? entity.data.prices.map((_, i) => ({ entity, prefix: `.prices.${i}` })) : [],
  );
  return problems.flatMap(({ path, text }) => {
    const [, section = "", index, rest = ""] = /^(\w+)\[(\d+)\](.*)$/.exec(path) ?? [];
    const kind = SECTIONS[section];
    const { entity, prefix = "" } = kind
      ? { entity: byKind.get(kind)?.[Number(index)] }
      : (prices[Number(index)] ?? {});
    return entity ? [{ ...placeIn(entity, (prefix + rest.replace(/\[(\d+)\]/g, ".$1")).slice(1)), text }] : [];
  });
}
