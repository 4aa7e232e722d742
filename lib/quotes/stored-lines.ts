import { deleteLineRows, lineRowsOf, type Quote, upsertLineRows } from "@/db/queries/quotes";
import type { Line } from "@/lib/engine/schema/cart";
import { lineDifference } from "./line-tree";
import { type CachedQuote, cachedQuote, cacheQuote } from "./quote-cache";

/** Positions leave gaps, so that a line can be moved or inserted without rewriting its neighbours. */
export const POSITION_GAP = 65_536;

/** A quote's lines, read from the database once for each version. */
export async function storedLines(quote: Quote): Promise<CachedQuote> {
  const cached = cachedQuote(quote);
  if (cached) return cached;
  const rows = await lineRowsOf(quote.id);
  const stored = { lines: rows.map((row) => row.data), positions: rows.map((row) => row.position) };
  cacheQuote(quote, stored);
  return stored;
}

/** Unchanged lines keep their positions, and the others share the gaps between them. */
function positionsFor(before: CachedQuote, lines: Line[]): { positions: number[]; rewritten: number[] } {
  const { gone, come } = lineDifference(before.lines, lines);
  const [left, arrived] = [new Set(gone.map(({ index }) => index)), new Set(come.map(({ index }) => index))];
  const kept = before.lines.flatMap((line, index) =>
    left.has(index) ? [] : { line, position: before.positions[index] ?? 0 },
  );
  const positions: number[] = [];
  let next = 0;
  for (let index = 0; index < lines.length; ) {
    let run = 0;
    while (arrived.has(index + run)) run++;
    const low = positions.at(-1) ?? 0;
    const neighbour = kept[next++];
    const step = neighbour ? Math.floor((neighbour.position - low) / (run + 1)) : POSITION_GAP;
    if (step < 1 || neighbour?.line !== lines[index + run]) {
      return { positions: lines.map((_, at) => (at + 1) * POSITION_GAP), rewritten: [...lines.keys()] };
    }
    for (let offset = 1; offset <= run; offset++) positions.push(low + offset * step);
    if (neighbour) positions.push(neighbour.position);
    index += run + 1;
  }
  return { positions, rewritten: [...arrived] };
}

/** Writes the rows of the top-level lines that differ from those stored. */
export async function storeLines(quoteId: string, before: CachedQuote, lines: Line[]): Promise<CachedQuote> {
  const { gone, come } = lineDifference(before.lines, lines);
  const { positions, rewritten } = positionsFor(before, lines);
  const staying = new Set(come.map(({ line }) => line.id));
  await deleteLineRows(
    quoteId,
    gone.map(({ line }) => line.id).filter((id) => !staying.has(id)),
  );
  await upsertLineRows(
    rewritten.map((index) => {
      const data = lines[index] as Line;
      return { quoteId, id: data.id, position: positions[index] as number, data };
    }),
  );
  return { lines, positions };
}
