import type { ChargeState, LineState, Term } from "../cart/state";
import { Ratio, sumRatios } from "../money/ratio";
import { type Day, parseDay } from "../terms/days";
import { lengthBetween, splittingMeasure } from "../terms/proration";
import { type SoldLine, type SoldSegment, segmentOn } from "./sold";

const isRenewal = (line: LineState): boolean => line.pricing.change?.kind === "renewal";

/** What the contract says of a charge on a day. A renewal carries on from the contract's last day. */
export function soldOn({ sold, line }: ChargeState, day: Day): SoldSegment | undefined {
  if (!sold) return undefined;
  return segmentOn(sold, isRenewal(line) ? (line.pricing.change?.end ?? day) : day);
}

/** The days on which the contract changes a line. */
export function soldBoundaries(sold: SoldLine): Day[] {
  return [...sold.charges.values()].flatMap(({ segments, last }) =>
    segments.flatMap((segment) => (segment === last ? [segment.start] : [segment.start, segment.end + 1])),
  );
}

/** The contracted quantity at the start of a span, where the contract sets one there. A typed one holds until then. */
export function soldQuantityStep(charge: ChargeState, index: number): Ratio | undefined {
  const ownOn = (span: number): string | undefined => {
    const source = soldOn(charge, charge.line.spans[span]?.start ?? 0)?.source;
    return source?.ownQuantity ?? source?.quantity;
  };
  const quantity = ownOn(index) ?? (index === 0 ? charge.sold?.last.source.quantity : undefined);
  return quantity !== undefined && (index === 0 || quantity !== ownOn(index - 1)) ? Ratio.parse(quantity) : undefined;
}

/** How much of a sold segment's term has passed by the end of a day. */
export function elapsedIn(line: LineState, segment: SoldSegment, day: Day): Ratio {
  if (day < segment.start) return Ratio.ZERO;
  if (day >= segment.end || !segment.period.dated) return segment.length;
  const { proration } = line.pricing.book.source;
  const measure = splittingMeasure(proration);
  const upTo = (end: Day): Ratio => lengthBetween(parseDay(segment.source.anchor), end, segment.period, measure);
  const since = (end: Day): Ratio => upTo(end).minus(upTo(segment.start - 1));
  // A term that was rounded up passes evenly, or its last day would hold all of the rounding.
  const passed = measure === proration ? since(day) : since(day).times(segment.length).over(since(segment.end));
  return passed.max(Ratio.ZERO).min(segment.length);
}

/** What is left of a charge's contracted term. A renewal's dated charges get a new one instead. */
export function soldTerm({ sold, line, period }: ChargeState): Term | undefined {
  if (!sold || (period.dated && isRenewal(line))) return undefined;
  if (!period.dated)
    return {
      length: sold.segments.reduce((most, { length }) => most.max(length), Ratio.ZERO),
      end: line.start,
      origin: "contract",
    };
  const length = sumRatios(sold.segments, (segment) => segment.length.minus(elapsedIn(line, segment, line.start - 1)));
  return { length, end: Math.max(sold.last.end, line.start), origin: "contract" };
}
