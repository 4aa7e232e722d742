import { moneyOf } from "../money/money";
import { Ratio } from "../money/ratio";
import type { Amount, PricedCart, PricedLine } from "../result";
import type { Contract } from "../schema/contract";
import type { Recurrence } from "../schema/product";
import { parseDay } from "../terms/days";
import { readSoldLine, type SoldLine, segmentOn } from "./sold";

/** What to bill for one charge, from the action's date until `endDate`. */
interface OrderedCharge {
  type: string;
  recurrence: Recurrence;
  quantity: string;
  endDate: string;
  /** For one period, after all discounts, to at most 6 decimals. */
  periodAmount: string;
  total: Amount;
}

export interface OrderAction {
  type:
    | "createSubscription"
    | "renewSubscription"
    | "cancelSubscription"
    | "addProduct"
    | "updateProduct"
    | "removeProduct";
  date: string;
  /** On an action for the whole subscription: its last day. */
  endDate?: string;
  line?: string;
  parent?: string | null;
  product?: string;
  charges?: OrderedCharge[];
  /** Optional charges that end with this action, for good. */
  removedCharges?: string[];
  /** On a removal: what is credited for the unused time, as a negative amount. */
  credit?: Amount;
}

const SUBSCRIPTION_ACTIONS = {
  new: "createSubscription",
  renewal: "renewSubscription",
  termination: "cancelSubscription",
  amendment: undefined,
} as const;

function chargesFrom(date: string, sold: SoldLine | undefined, currency: string): OrderedCharge[] {
  const money = moneyOf(currency);
  return [...(sold?.charges ?? [])].flatMap(([type, charge]) => {
    const segment = segmentOn(charge, parseDay(date));
    if (!segment?.source.selected || (!segment.period.dated && segment.units.isZero())) return [];
    const { source, period, length, final, units } = segment;
    const periods = length.isZero() ? Ratio.ONE : length.over(period.length);
    const periodAmount = money.exact(final).over(periods).text(6, money.decimals);
    return [
      {
        type,
        recurrence: source.recurrence,
        quantity: units.text(),
        endDate: source.endDate,
        periodAmount,
        total: source.finalTotal,
      },
    ];
  });
}

function actionsOf(line: PricedLine, sold: SoldLine | undefined, currency: string): OrderAction[] {
  const subject = { line: line.id, parent: line.parent, product: line.product };
  if (line.action === "TERMINATE")
    return [{ type: "removeProduct", date: line.startDate, ...subject, credit: line.finalTotal }];
  const dates = [
    ...new Set(line.charges.flatMap((charge) => charge.segments.map((segment) => segment.startDate))),
  ].sort();
  return dates.flatMap((date): OrderAction[] => {
    const removed = line.charges.filter(({ segments }) =>
      segments.some((segment) => segment.startDate === date && segment.orderAction),
    );
    const charges = chargesFrom(date, sold, currency);
    const isStart = date === line.startDate;
    if (!isStart && charges.length === 0 && removed.length === 0) return [];
    const type = isStart && line.action === "ADD" ? "addProduct" : "updateProduct";
    return [
      {
        type,
        date,
        ...subject,
        charges,
        ...(removed.length > 0 && { removedCharges: removed.map((charge) => charge.type) }),
      },
    ];
  });
}

/** What a billing system must do for an accepted quote, by date. `contract` is the one that the quote leads to. */
export function orderActions(result: PricedCart, contract: Contract): OrderAction[] {
  const money = moneyOf(contract.currency);
  const sold = new Map(contract.lines.map((line) => [line.id, line]));
  const type = SUBSCRIPTION_ACTIONS[result.change?.kind ?? "new"];
  const whole: OrderAction[] = type
    ? [{ type, date: result.change?.effectiveDate ?? contract.startDate, endDate: contract.endDate }]
    : [];
  const ofLines = result.lines
    .filter((line) => !line.optional && line.action !== "NO_UPDATE")
    .flatMap((line) => {
      const source = sold.get(line.id);
      return actionsOf(line, source && readSoldLine(source, money), contract.currency);
    });
  return [...whole, ...ofLines].sort((a, b) => a.date.localeCompare(b.date));
}
