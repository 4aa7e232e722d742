import type { Pricing } from "../cart/pricing";
import { type LineState, nameOf, pathOf } from "../cart/state";
import type { Problems } from "../problems";
import type { ChangeState } from "./change-state";

/** Whether the cart's dates, book and lines fit the contract at all. */
export function fitsContract(
  problems: Problems,
  pricing: Pricing,
  { kind, contract, start, end }: ChangeState,
): boolean {
  const date = (day: number): string => pricing.dateText(day);
  const renews = kind === "renewal";
  const faults: [applies: boolean, path: string, text: string][] = [
    [
      contract.terminatedOn !== undefined,
      "change.contract",
      "This contract has been terminated, so it cannot be changed.",
    ],
    [
      contract.currency !== pricing.money.currency,
      "priceBook",
      `The contract is in ${contract.currency}, but this price book is in ${pricing.money.currency}.`,
    ],
    [
      renews && pricing.start !== end + 1,
      "startDate",
      `A renewal starts on ${date(end + 1)}, the day after the contract ends.`,
    ],
    [
      !renews && (pricing.start < start || pricing.start > end),
      "startDate",
      `${date(pricing.start)} is outside the contract, which runs from ${date(start)} to ${date(end)}.`,
    ],
    [!renews && pricing.end !== end, "endDate", `This change ends with the contract, on ${date(end)}.`],
    [
      kind === "termination" && pricing.cart.lines.length > 0,
      "lines",
      "A termination ends every line, and cannot add or keep any.",
    ],
  ];
  for (const [applies, path, text] of faults) if (applies) problems.add("invalid", path, text);
  return !faults.some(([applies]) => applies);
}

export function checkChangedLine(problems: Problems, line: LineState, change: ChangeState): void {
  const { sold, pricing, choices } = line;
  const report = (key: string, text: string): void => problems.add("invalid", `${pathOf(line)}.${key}`, text);
  const { name } = line.product.source;
  if (sold && (sold.source.product !== choices.product || sold.source.parent !== (line.parent?.choices.id ?? null))) {
    report(
      "id",
      `The contract has this line as ${sold.source.name}, and it cannot become another product or move to another bundle.`,
    );
  }
  if (sold && line.optional) report("optional", `${name} is already under contract, so it cannot be optional.`);
  if (sold && change.kind !== "renewal" && sold.end < pricing.start) {
    report("id", `${name} ended on ${pricing.dateText(sold.end)}, before this change takes effect.`);
  }
  if (line.start < pricing.start)
    report("startDate", `${name} cannot start before the change takes effect, on ${pricing.dateText(pricing.start)}.`);
  const late =
    change.kind === "amendment"
      ? line.charges.find(({ period, term }) => period.dated && term.end > change.end)
      : undefined;
  if (late)
    report("term", `${nameOf(late)} must end with the contract, on ${pricing.dateText(change.end)}, or before.`);
}
