import type { Line } from "@/lib/engine/schema/cart";

/** With up to this many optional lines, every choice that the buyer could make is priced beforehand. */
const MOST_COMBINED = 6;
/** Bounds the work on a large quote: its lines times the choices priced. */
const MOST_LINES_PRICED = 30_000;

/** The ids of the lines that the buyer may take or leave, inside bundles too. */
export function optionalLineIds(lines: Line[] = []): string[] {
  return lines.flatMap((line) => [...(line.optional ? [line.id] : []), ...optionalLineIds(line.options)]);
}

/** The lines with these made part of the quote. A line that is untouched stays the same object. */
export function withTaken(lines: Line[], taken: ReadonlySet<string>): Line[] {
  return lines.map((line) => {
    const options = line.options && withTaken(line.options, taken);
    const changed = options?.some((option, i) => option !== line.options?.[i]) ? { ...line, options } : line;
    if (!taken.has(line.id)) return changed;
    const { optional: _, ...firm } = changed;
    return firm;
  });
}

/** The choices to test rules on, smallest first: all that there are, or else each line alone and all together. */
export function choicesToTry(ids: string[], lineCount: number): string[][] {
  const affordable = Math.floor(MOST_LINES_PRICED / Math.max(lineCount, 1));
  if (ids.length > MOST_COMBINED || 2 ** ids.length > affordable) {
    if (ids.length <= 1) return ids.map((id) => [id]);
    return [...ids.slice(0, affordable).map((id) => [id]), ids];
  }
  const subsets: string[][] = [[]];
  for (const id of ids) subsets.push(...subsets.map((subset) => [...subset, id]));
  return subsets.slice(1).sort((a, b) => a.length - b.length);
}
