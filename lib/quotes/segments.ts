import { own } from "@/lib/engine/collections";
import type { Line, Segment } from "@/lib/engine/schema/cart";
import { shiftDate } from "@/lib/engine/terms/days";
import { patched, withChargeChanges } from "./line-tree";

function withSegments(line: Line, segments: Segment[]): Line {
  const ordered = segments.toSorted((a, b) => a.startDate.localeCompare(b.startDate));
  return patched<Line>(line, { segments: ordered.length > 0 ? ordered : null });
}

/** Changes the segment that starts on this day, making it first if there is none. */
export function withSegment(
  line: Line,
  startDate: string,
  change: (segment: Segment) => Segment = (same) => same,
): Line {
  const segments = line.segments ?? [];
  const current = segments.find((segment) => segment.startDate === startDate);
  return withSegments(line, [...segments.filter((segment) => segment !== current), change(current ?? { startDate })]);
}

/** The segment before it then runs on. */
export function withoutSegment(line: Line, startDate: string): Line {
  return withSegments(line, line.segments?.filter((segment) => segment.startDate !== startDate) ?? []);
}

/** Splits a line every so many months from its start. The segments that it has already stay. */
export function splitEvery(line: Line, months: number, dates: { startDate: string; endDate: string }): Line {
  let split = line;
  for (let count = 1; ; count++) {
    const day = shiftDate(dates.startDate, { months: months * count });
    if (day > dates.endDate) return split;
    split = withSegment(split, day);
  }
}

interface SelectionChange {
  type: string;
  selected: boolean;
  /** A later segment, and whether the charge is selected in the one before it. Without it, the line's start. */
  from?: { startDate: string; selectedBefore: boolean };
}

/** Selects or deselects an optional charge. The choice carries forward until a later segment says otherwise. */
export function withSelection(line: Line, { type, selected, from }: SelectionChange): Line {
  const chosen = from
    ? withSegment(line, from.startDate, (segment) =>
        withChargeChanges(segment, type, { selected: selected === from.selectedBefore ? null : selected }),
      )
    : withChargeChanges(line, type, { selected });
  // Nothing may follow a removal, and a later choice that repeats this one would stop the next change carrying on.
  const isRemoval = from?.selectedBefore === true && !selected;
  let clearing = true;
  const segments = chosen.segments?.map((segment) => {
    const later = own(segment.charges, type)?.selected;
    if (later === undefined || segment.startDate <= (from?.startDate ?? "")) return segment;
    clearing &&= isRemoval || later === selected;
    return clearing ? withChargeChanges(segment, type, { selected: null }) : segment;
  });
  return withSegments(chosen, segments ?? []);
}
