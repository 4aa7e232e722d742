import { readAcl } from "../acl";
import { inDependencyOrder } from "../graph";
import { Ratio } from "../money/ratio";
import type { Problems } from "../problems";
import type { Availability } from "../schema/scalars";

export function checkAvailability(problems: Problems, entity: Partial<Availability>, path: string): void {
  const { effectiveDate, expirationDate, acl } = entity;
  if (effectiveDate && expirationDate && expirationDate < effectiveDate) {
    problems.add("invalid", `${path}.expirationDate`, "The last day is before the first.");
  }
  const read = acl ? readAcl(acl) : undefined;
  if (read && "fault" in read) problems.add("invalid", `${path}.acl`, read.fault);
}

export function checkBounds(
  problems: Problems,
  min: string | number | undefined,
  max: string | number | undefined,
  path: string,
): void {
  if (min !== undefined && max !== undefined && Ratio.parse(String(min)).above(Ratio.parse(String(max)))) {
    problems.add("invalid", path, `The maximum, ${max}, is below the minimum, ${min}.`);
  }
}

export function checkUnique(problems: Problems, keys: string[], noun: string, pathAt: (index: number) => string): void {
  const seen = new Set<string>();
  keys.forEach((key, index) => {
    if (seen.has(key)) problems.add("invalid", pathAt(index), `The ${noun} "${key}" is there twice.`);
    seen.add(key);
  });
}

/** Reports each entity that is, through any number of steps, inside itself. */
export function checkCycles<Entity>(
  entities: Map<string, Entity>,
  linksOf: (entity: Entity) => (string | undefined)[],
  report: (entity: Entity, ring: string) => void,
): void {
  const linked = (key: string): string[] =>
    linksOf(entities.get(key) as Entity).filter((link): link is string => link !== undefined && entities.has(link));
  for (const { nodes, cyclic } of inDependencyOrder(entities.keys(), linked)) {
    if (!cyclic) continue;
    const ring = nodes
      .slice(0, 10)
      .map((key) => `"${key}"`)
      .join(", ");
    for (const key of nodes) report(entities.get(key) as Entity, ring);
  }
}
