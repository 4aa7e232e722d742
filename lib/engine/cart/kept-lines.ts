import { Ratio } from "../money/ratio";
import type { Line } from "../schema/cart";
import type { Pricing } from "./pricing";
import type { LineState } from "./state";

/** All that a line's quantities, terms, checks and list prices depend on, besides its own choices and the catalog. */
function basisOf({ book, template, start, end, today, roles }: Pricing): string {
  return JSON.stringify([book.source.name, template.source.name, start, end, today, roles]);
}

/** Takes a line back to its list prices. A related price depends on other lines, so that goes too. */
function rewind(line: LineState, pricing: Pricing): void {
  line.pricing = pricing;
  line.discounted = false;
  line.typedPriceCut = line.userCut = line.cartCut = line.upfront = 0n;
  line.userRate = Ratio.ZERO;
  for (const charge of line.charges) {
    const isRelated = charge.price?.source.method === "related";
    if (isRelated) charge.listed = false;
    for (const cell of charge.cells) {
      if (isRelated) Object.assign(cell, { list: 0n, unitPrice: Ratio.ZERO, described: undefined });
      cell.amount = cell.list;
    }
  }
  for (const option of line.options) rewind(option, pricing);
}

/**
 * Carries work over from one pricing of a quote to the next. A top-level line that is the very same object as last
 * time keeps its quantities, terms and list prices; every rule, related price and discount is still worked out anew.
 */
export class KeptLines {
  private last?: Pricing;

  /** Gives the function that finds a kept line. They are taken over, so a pricing that fails leaves none behind. */
  takeFor(pricing: Pricing): (choices: Line, position: number) => LineState | undefined {
    const last = isPlain(pricing) ? this.last : undefined;
    if (last) this.last = undefined;
    if (!last || last.catalog !== pricing.catalog || basisOf(last) !== basisOf(pricing)) return () => undefined;
    let byChoices: Map<Line, LineState> | undefined;
    return (choices, position) => {
      let line = last.roots[position];
      if (line?.choices !== choices) {
        byChoices ??= new Map(last.roots.map((root) => [root.choices, root]));
        line = byChoices.get(choices);
      }
      if (!line?.keepable || line.addedBy || line.pricing !== last) return undefined;
      rewind(line, pricing);
      line.position = position;
      line.kept = true;
      return line;
    };
  }

  keep(pricing: Pricing): void {
    if (isPlain(pricing)) this.last = pricing;
  }
}

function isPlain({ change, options }: Pricing): boolean {
  return !change && options.explain === false;
}
