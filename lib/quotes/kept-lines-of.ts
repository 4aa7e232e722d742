import { KeptLines } from "@/lib/engine";
import type { Cart } from "@/lib/engine/schema/cart";

/** A shorter quote is priced from scratch in a few milliseconds. */
const FROM_LINES = 200;
const MOST_LINES = 30_000;

const recent = new Map<string, { kept: KeptLines; lines: number }>();

/** What the engine carries over between pricings of a long quote. Only those being worked on have any. */
export function keptLinesOf({ id, lines }: Cart): KeptLines | undefined {
  if (id === undefined || lines.length < FROM_LINES) return undefined;
  const kept = recent.get(id)?.kept ?? new KeptLines();
  recent.delete(id);
  recent.set(id, { kept, lines: lines.length });
  let room = MOST_LINES;
  for (const [other, entry] of [...recent].reverse()) {
    if (room < 0) recent.delete(other);
    room -= entry.lines;
  }
  return kept;
}
