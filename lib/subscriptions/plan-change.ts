import { fieldRefusal, Refusal } from "@/lib/core/refusal";
import type { ChangeTerms, Contract } from "@/lib/engine/schema/contract";
import { shiftDate } from "@/lib/engine/terms/days";
import type { Actor } from "@/lib/people/actor";
import { readerFormat } from "@/lib/quotes/reader-format";
import type { ChangeChoices } from "./subscription";

/** The dates and terms of a change, from what the rep chose. A date that does not fit is refused beside its field. */
export async function planChange(
  actor: Actor,
  kind: ChangeTerms["kind"],
  contract: Contract,
  choices: ChangeChoices,
): Promise<{ startDate: string; endDate: string; terms: ChangeTerms }> {
  const { date } = await readerFormat(actor);
  if (contract.terminatedOn)
    throw new Refusal(
      "conflict",
      `This subscription is terminated as of ${date(contract.terminatedOn)}, so it cannot be changed.`,
    );
  if (kind === "renewal") {
    const startDate = shiftDate(contract.endDate, { days: 1 });
    const { endDate = shiftDate(startDate, { months: 12, days: -1 }), prices = "contracted" } = choices;
    if (endDate < startDate)
      throw fieldRefusal("endDate", `The renewal starts on ${date(startDate)}, so it cannot end before that.`);
    return {
      startDate,
      endDate,
      terms: { kind, prices, upliftPercent: prices === "contracted" ? choices.upliftPercent : undefined },
    };
  }
  const { effectiveDate } = choices;
  if (!effectiveDate) throw fieldRefusal("effectiveDate", "Say on which day the change takes effect.");
  if (effectiveDate < contract.startDate || effectiveDate > contract.endDate) {
    const runs = `${date(contract.startDate)} to ${date(contract.endDate)}`;
    throw fieldRefusal("effectiveDate", `${date(effectiveDate)} is outside the contract, which runs from ${runs}.`);
  }
  return {
    startDate: effectiveDate,
    endDate: contract.endDate,
    terms: { kind, fee: kind === "termination" ? choices.fee : undefined },
  };
}
