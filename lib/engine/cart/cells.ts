import { Ratio } from "../money/ratio";
import type { Day } from "../terms/days";
import { lengthBetween } from "../terms/proration";
import { choiceIn } from "./build-line";
import { type Cell, type ChargeState, type LineState, nameOf } from "./state";

/** The term from the line's start to a day, for splitting a term among segments. */
function termUpTo({ line, period, term }: ChargeState, day: Day): Ratio {
  const { proration } = line.pricing.book.source;
  const measure = proration === "none" || proration === "wholeMonths" ? "anniversary" : proration;
  return lengthBetween(line.start, day, period, measure).min(term.length);
}

function splitTerm(charge: ChargeState): void {
  let before = Ratio.ZERO;
  for (const cell of charge.cells) {
    const soFar = cell.index === charge.cells.length - 1 ? charge.term.length : termUpTo(charge, cell.end).max(before);
    cell.length = cell.index === 0 ? soFar : soFar.minus(before);
    before = soFar;
  }
}

/** A one-time charge or a rate is charged once; a one-time charge again for a quantity above its highest so far. */
function chargeOnce({ cells, period }: ChargeState): void {
  let highest: Ratio | undefined;
  for (const cell of cells) {
    cell.charged = cell.selected && (!highest || (period.family === "once" && cell.quantity.above(highest)));
    if (cell.charged) [cell.paidQuantity, highest] = [highest, cell.quantity];
    else if (period.family === "rate") cell.length = Ratio.ZERO;
  }
}

/** A choice carries forward. Deselecting is a removal, after which the charge cannot come back. */
function select(charge: ChargeState): void {
  const { line } = charge;
  let selected = charge.definition.source.selectedByDefault;
  let removedOn: Day | undefined;
  for (const cell of charge.cells) {
    const wanted = choiceIn(charge, cell.index).selected;
    cell.selectable = removedOn === undefined;
    if (removedOn !== undefined && wanted) {
      const text = `${nameOf(charge)} was removed on ${line.pricing.dateText(removedOn)}, so it cannot be added again.`;
      line.pricing.say("error", "charge_removed", text, line);
    } else if (removedOn === undefined) {
      cell.removal = cell.index > 0 && selected && wanted === false;
      if (cell.removal) removedOn = cell.start;
      selected = wanted ?? selected;
    }
    cell.selected = selected;
    cell.charged = selected;
  }
}

/** Cuts each charge of the line into its segments. */
export function buildCells(line: LineState): void {
  for (const charge of line.charges) {
    const end = charge.period.dated ? charge.term.end : line.end;
    for (const [index, span] of line.spans.entries()) {
      if (index > 0 && span.start > end) break;
      const cell: Cell = {
        charge,
        index,
        start: span.start,
        end: Math.min(end, (line.spans[index + 1]?.start ?? end + 1) - 1),
        selected: true,
        selectable: false,
        removal: false,
        quantity: charge.quantities[index] ?? Ratio.ZERO,
        length: charge.term.length,
        charged: true,
        paidQuantity: undefined,
        list: 0n,
        system: 0n,
        net: 0n,
        amount: 0n,
      };
      charge.cells.push(cell);
    }
    if (charge.definition.source.optional) select(charge);
    if (charge.period.dated) splitTerm(charge);
    else chargeOnce(charge);
    for (const cell of charge.cells) if (cell.selected) line.cells.push(cell);
  }
}
