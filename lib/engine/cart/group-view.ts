import type { CompiledGroup } from "../catalog/compiled";
import type { Value } from "../formula/values";
import { sum } from "../money/money";
import { fractionOf, type Ratio } from "../money/ratio";
import { lineObject } from "../variables/read-variables";
import { discountBaseOf, listOf, netCutOf, netOf, systemOf } from "./figures";
import type { Pricing } from "./pricing";
import { countsWithin, flatten, type LineState } from "./state";

interface Subtotals {
  list: bigint;
  system: bigint;
  net: bigint;
  /** The fraction by which the net is below the system subtotal. */
  discount: Ratio;
}

/** A line table of the quote, or an option group of one bundle line. */
export class GroupView {
  /** Its own lines, without their options. */
  readonly members: LineState[];
  private objects?: Value[];
  private sums?: Subtotals;

  constructor(
    readonly pricing: Pricing,
    private readonly bundle: LineState | undefined,
    readonly group: CompiledGroup,
  ) {
    this.members = (bundle?.options ?? pricing.roots).filter(
      (line) => line.group === group && countsWithin(line, bundle),
    );
  }

  withOptions(): LineState[] {
    return flatten(this.members).filter((line) => countsWithin(line, this.bundle));
  }

  items(): Value[] {
    this.objects ??= this.members.map(lineObject);
    return this.objects;
  }

  subtotals(): Subtotals {
    if (this.sums) return this.sums;
    const lines = this.withOptions();
    this.sums = {
      list: sum(lines, listOf),
      system: sum(lines, systemOf),
      net: sum(lines, netOf),
      discount: fractionOf(sum(lines, netCutOf), sum(lines, discountBaseOf)),
    };
    return this.sums;
  }

  total(): bigint {
    return this.subtotals().net - (this.pricing.groupCuts.get(this.group) ?? 0n);
  }
}

export function groupView(pricing: Pricing, bundle: LineState | undefined, group: CompiledGroup): GroupView {
  return pricing.untilLinesChange.get(bundle ?? pricing, group, () => new GroupView(pricing, bundle, group));
}
