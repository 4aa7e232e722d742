import { own } from "@/lib/engine/collections";
import type { PricedLine } from "@/lib/engine/result";
import type { Frequency, Line } from "@/lib/engine/schema/cart";
import { priceIn, termIn } from "@/lib/engine/terms/restate";
import { allLines, mapLines, updateLine, withChanges, withChargeChanges } from "../line-tree";
import { priceDraft } from "../price-quote";
import { lineOf, type Workspace } from "./workspace";

const hasTypedPrice = (line: Line): boolean =>
  [line, ...Object.values(line.charges ?? {})].some(({ unitPrice }) => unitPrice !== undefined);

/**
 * Sells a line in another frequency. Typed terms and unit prices count sold periods, so they are restated, on the
 * charges that follow it too, and the end date and the total stay.
 */
export async function withFrequency(workspace: Workspace, id: string, frequency: Frequency | null): Promise<Line[]> {
  const { catalog, header } = workspace;
  const line = lineOf(workspace, id);
  const anyTypedPrice = allLines([line]).some(hasTypedPrice);
  const change = (term?: string): Line[] =>
    updateLine(workspace.lines, id, () => withChanges(line, { frequency, term }));
  if (line.term === undefined && !anyTypedPrice) return change();

  const price = async (lines: Line[]): Promise<Map<string, PricedLine>> =>
    new Map(priceDraft(catalog, await workspace.cartOf({ header, lines })).lines.map((priced) => [priced.id, priced]));
  const before = await price(workspace.lines);
  const from = before.get(id)?.frequencyEditable && before.get(id)?.charges[0]?.recurrence;
  const to = frequency ?? catalog.products.get(line.product)?.charges[0].source.recurrence;
  const lines = change(line.term && from && to ? termIn(line.term, from, to) : undefined);
  if (!anyTypedPrice) return lines;

  const after = await price(lines);
  return mapLines(lines, (other) =>
    (before.get(other.id)?.charges ?? []).reduce((changed, { type, recurrence }, index) => {
      const sold = after.get(other.id)?.charges[index]?.recurrence ?? recurrence;
      const typed = (index === 0 ? other : own(other.charges, type))?.unitPrice;
      if (typed === undefined || sold === recurrence) return changed;
      const unitPrice = priceIn(typed, recurrence, sold);
      return index === 0 ? withChanges(changed, { unitPrice }) : withChargeChanges(changed, type, { unitPrice });
    }, other),
  );
}
