import type { z } from "zod";
import { formatPath, type Problem } from "../problems";
import { plainWords } from "./plain-words";

function without(value: unknown, path: readonly PropertyKey[]): void {
  const parent = path
    .slice(0, -1)
    .reduce<unknown>((node, key) => (node as Record<PropertyKey, unknown> | undefined)?.[key], value);
  if (typeof parent === "object" && parent !== null && !Array.isArray(parent))
    Reflect.deleteProperty(parent, path.at(-1) ?? "");
}

/**
 * Parses input and words what is wrong with its shape. Where leaving out the faulty keys gives a sound value, that
 * comes back beside the problems, so that the checks which follow can report theirs in the same refusal.
 */
export function readShape<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  at: PropertyKey[] = [],
): { value?: z.output<Schema>; problems: Problem[] } {
  const parsed = schema.safeParse(input, { error: plainWords });
  if (parsed.success) return { value: parsed.data, problems: [] };
  const faults = parsed.error.issues.flatMap((issue) =>
    issue.code === "unrecognized_keys"
      ? issue.keys.map((key) => ({ path: [...issue.path, key], text: `"${key}" is not a known key.` }))
      : [{ path: issue.path, text: issue.message }],
  );
  const problems = faults.map(
    ({ path, text }): Problem => ({ code: "invalid", path: formatPath([...at, ...path]), text }),
  );
  const rest = structuredClone(input);
  for (const { path } of faults) without(rest, path);
  return { value: schema.safeParse(rest).data, problems };
}

/** Whether JSON nests deeper than anything valid does. Schemas recurse, so this is asked first. */
export function nestsTooDeep(input: unknown, levels = 40): boolean {
  if (typeof input !== "object" || input === null) return false;
  return levels === 0 || Object.values(input).some((item) => nestsTooDeep(item, levels - 1));
}
