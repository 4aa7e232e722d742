import { own } from "@/lib/engine/collections";
import type { Line } from "@/lib/engine/schema/cart";
import type { ChargeChanges, LineChanges } from "./commands";

// Lines are never changed in place, so a line that is the same object is known to be unchanged.

export function newLineId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function withNewIds(line: Line): Line {
  return { ...line, id: newLineId(), ...(line.options && { options: line.options.map(withNewIds) }) };
}

/** The lines with all their options, each option after its bundle. */
export function allLines(lines: Line[], found: Line[] = []): Line[] {
  for (const line of lines) {
    found.push(line);
    if (line.options) allLines(line.options, found);
  }
  return found;
}

export function findLine(lines: Line[], id: string): Line | undefined {
  for (const line of lines) {
    const found = line.id === id ? line : line.options && findLine(line.options, id);
    if (found) return found;
  }
  return undefined;
}

/** Rewrites each list of sibling lines, innermost first. `rewrite` gives the same list to leave it alone. */
export function rewriteLists(lines: Line[], rewrite: (siblings: Line[]) => Line[]): Line[] {
  const inner = mapKeeping(lines, (line) => {
    const options = line.options && rewriteLists(line.options, rewrite);
    return options === line.options ? line : { ...line, options };
  });
  return rewrite(inner);
}

function mapKeeping(lines: Line[], change: (line: Line) => Line): Line[] {
  let changed: Line[] | undefined;
  lines.forEach((line, index) => {
    const next = change(line);
    if (next === line) return;
    changed ??= [...lines];
    changed[index] = next;
  });
  return changed ?? lines;
}

export function mapLines(lines: Line[], change: (line: Line) => Line): Line[] {
  return rewriteLists(lines, (siblings) => mapKeeping(siblings, change));
}

export function updateLine(lines: Line[], id: string, change: (line: Line) => Line): Line[] {
  return mapLines(lines, (line) => (line.id === id ? change(line) : line));
}

/** A copy with these changes, where null takes a field away. */
export function patched<Target extends object>(
  target: Target,
  changes: { [Key in keyof Target]?: Target[Key] | null },
): Target {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const merged = Object.entries({ ...target, ...Object.fromEntries(given) });
  return Object.fromEntries(merged.filter(([, value]) => value !== null)) as Target;
}

/** A term and an end date say the same thing, so the newer replaces the older. */
export function withChanges(line: Line, changes: LineChanges): Line {
  const replaced = { ...(changes.term !== undefined && { endDate: null }), ...(changes.endDate && { term: null }) };
  return patched<Line>(patched<Line>(line, replaced), changes);
}

/** Changes the choices for one secondary charge, on a line or on a segment. */
export function withChargeChanges<Holder extends { charges?: Record<string, object> }>(
  holder: Holder,
  type: string,
  changes: ChargeChanges,
): Holder {
  const choice = patched(own(holder.charges, type) ?? {}, changes);
  const charges = patched(holder.charges ?? {}, { [type]: Object.keys(choice).length > 0 ? choice : null });
  return patched<{ charges?: object }>(holder, { charges: Object.keys(charges).length > 0 ? charges : null }) as Holder;
}

/** The top-level lines of each list that the other does not hold as the same object, with their indexes. */
export function lineDifference(
  before: Line[],
  after: Line[],
): Record<"gone" | "come", { index: number; line: Line }[]> {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const only = (lines: Line[], others: Line[]): { index: number; line: Line }[] => {
    const kept = new Set(others.slice(head, others.length - tail));
    return lines
      .slice(head, lines.length - tail)
      .flatMap((line, offset) => (kept.has(line) ? [] : [{ index: head + offset, line }]));
  };
  return { gone: only(before, after), come: only(after, before) };
}
