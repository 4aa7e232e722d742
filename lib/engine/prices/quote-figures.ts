import { costOf, discountBaseOf, listOf, mrrOf, takenOff } from "../cart/figures";
import type { Pricing } from "../cart/pricing";
import { fractionOf, type Ratio } from "../money/ratio";

export interface QuoteFigures {
  list: bigint;
  oneTime: bigint;
  mrr: bigint;
  cost?: bigint;
  effectiveDiscount: Ratio;
}

function addUp(pricing: Pricing): QuoteFigures {
  let [list, system, cut, oneTime, mrr] = [0n, 0n, 0n, 0n, 0n];
  let cost: bigint | undefined;
  for (const line of pricing.lines) {
    if (line.optional) continue;
    list += listOf(line);
    system += discountBaseOf(line);
    cut += takenOff(line);
    const lineCost = costOf(line);
    if (lineCost !== undefined) cost = (cost ?? 0n) + lineCost;
    for (const cell of line.cells) {
      if (!cell.charge.period.dated) oneTime += cell.amount;
      else if (cell.index === 0) mrr += mrrOf(cell) ?? 0n;
    }
  }
  return { list, oneTime, mrr, cost, effectiveDiscount: fractionOf(cut, system) };
}

/** The quote's figures, as of the last discount on the whole quote. */
export function quoteFigures(pricing: Pricing): QuoteFigures {
  return pricing.untilLinesChange.get(pricing, addUp, () => addUp(pricing));
}
