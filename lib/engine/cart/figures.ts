import { sum } from "../money/money";
import { divideRounded, Ratio } from "../money/ratio";
import type { Cell, ChargeState, LineState } from "./state";

type HasCells = { cells: Cell[] };

export const listOf = ({ cells }: HasCells): bigint => sum(cells, (cell) => cell.list);
export const systemOf = ({ cells }: HasCells): bigint => sum(cells, (cell) => cell.system);
export const finalOf = ({ cells }: HasCells): bigint => sum(cells, (cell) => cell.amount);

/** While the line's own rules still run, this is its amount so far. */
export function netOf(line: LineState): bigint {
  return line.discounted ? sum(line.cells, (cell) => cell.net) : finalOf(line);
}

export function takenOff(line: LineState): bigint {
  return line.userCut + line.cartCut;
}

/** In the periods it is sold in. */
export function termOf({ period, term }: ChargeState): Ratio | undefined {
  return period.family === "once" ? undefined : term.length.over(period.length);
}

/** The units that a cell charges for. */
export function chargedQuantity(cell: Cell): Ratio {
  if (!cell.charged) return Ratio.ZERO;
  return cell.paidQuantity ? cell.quantity.minus(cell.paidQuantity) : cell.quantity;
}

/** The cell's term in the catalog's periods, which is what prices and costs are given for. */
export function catalogPeriods(cell: Cell): Ratio {
  return cell.length.over(cell.charge.definition.period.length);
}

export function mrrOf({ charge, selected, amount, length }: Cell): bigint | undefined {
  if (!selected || charge.period.family !== "month") return undefined;
  return length.isZero() ? 0n : divideRounded(amount * length.denominator, length.numerator);
}

/** Nothing where no price of the line has a unit cost. */
export function costOf(line: LineState): bigint | undefined {
  let cost: bigint | undefined;
  for (const cell of line.cells) {
    const unitCost = cell.charge.price?.unitCost;
    if (unitCost)
      cost = (cost ?? 0n) + line.pricing.money.round(unitCost.times(chargedQuantity(cell)).times(catalogPeriods(cell)));
  }
  return cost;
}
