import type { FieldValues } from "react-hook-form";

/** A value as text, in which an empty field, an unticked box and a missing key are all alike. */
function canonical(value: unknown): string {
  if (value === undefined || value === null || value === false || value === "") return "";
  if (typeof value !== "object") return JSON.stringify(String(value));
  if (Array.isArray(value)) return value.length === 0 ? "" : `[${value.map(canonical).join()}]`;
  const entries = Object.entries(value).flatMap(([key, item]) => {
    const text = canonical(item);
    return text ? [`${key}:${text}`] : [];
  });
  return entries.length === 0 ? "" : `{${entries.sort().join()}}`;
}

export function changedFields(before: FieldValues, after: FieldValues): string[] {
  return Object.keys({ ...before, ...after }).filter((field) => canonical(before[field]) !== canonical(after[field]));
}

/** Takes each field from whoever changed it, and mine where both did. Those are the `clashes`. */
export function combineChanges(
  base: FieldValues,
  mine: FieldValues,
  theirs: FieldValues,
): { values: FieldValues; clashes: string[] } {
  const changed = changedFields(base, mine);
  const [byThem, differing] = [changedFields(base, theirs), changedFields(mine, theirs)];
  return {
    values: { ...theirs, ...Object.fromEntries(changed.map((field) => [field, mine[field]])) },
    clashes: changed.filter((field) => byThem.includes(field) && differing.includes(field)),
  };
}

const isGroup = (value: unknown): value is FieldValues =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The next values, with "" for each field that they lack. A field given nothing would show its first value again. */
export function withBlanksFor(current: FieldValues, next: FieldValues): FieldValues {
  const values = { ...next };
  for (const [field, value] of Object.entries(current)) {
    if (isGroup(value) && isGroup(next[field])) values[field] = withBlanksFor(value, next[field]);
    else if (typeof value !== "object") values[field] ??= "";
  }
  return values;
}
