import { monthly } from "../cart/figures";
import { moneyOf, sum } from "../money/money";
import type { Amount } from "../result";
import type { Contract, ContractLine } from "../schema/contract";
import { parseDay } from "../terms/days";
import { readSoldLine, segmentOn } from "./sold";

/** The value of a contract or of some of its lines, and their MRR on a day. */
export function contractFigures(
  contract: Contract,
  date: string,
  lines: ContractLine[] = contract.lines,
): { value: Amount; mrr: Amount } {
  const money = moneyOf(contract.currency);
  const charges = lines.flatMap((line) => [...readSoldLine(line, money).charges.values()]);
  const mrr = sum(charges, (charge) => {
    const segment = segmentOn(charge, parseDay(date));
    return segment?.period.family === "month" ? monthly(segment.final, segment.length) : 0n;
  });
  return {
    value: money.text(sum(charges, ({ segments }) => sum(segments, (segment) => segment.final))),
    mrr: money.text(mrr),
  };
}
