import { frequencyLock } from "../terms/resolve-terms";
import { choiceIn } from "./build-line";
import { type ChargeState, type LineState, nameOf, sourceOf } from "./state";

function follows(charge: ChargeState, what: string): string {
  const source = sourceOf(charge);
  return source?.line === charge.line
    ? `Follows the ${what} of ${source.definition.source.type}`
    : `Follows the bundle's ${what}`;
}

export function quantityLock(charge: ChargeState): string | undefined {
  if (charge.quantityLock === "cascade") return follows(charge, "quantity");
  return charge.quantityLock && "The catalog fixes this quantity";
}

export function termLock(charge: ChargeState): string | undefined {
  if (charge.period.family === "once") return "A one-time charge has no term";
  if (charge.term.origin === "contract") return "The contract sets this term";
  if (charge.term.origin === "cascade") return follows(charge, "term");
  return charge.term.origin === "rollUp" ? "Follows the longest term among its options" : undefined;
}

/** Says which typed values were ignored, and why. */
export function reportLockedValues(line: LineState): void {
  const { choices, pricing } = line;
  const ignored = (what: string, charge: ChargeState, why: string | undefined): void => {
    if (why) pricing.say("info", "locked_value", `The ${what} typed for ${nameOf(charge)} was ignored. ${why}.`, line);
  };
  const [primary] = line.charges;
  for (const charge of line.charges) {
    if (charge.choice.term !== undefined) ignored("term", charge, termLock(charge));
    for (let index = 0; index < line.spans.length; index++) {
      const { quantity, selected } = choiceIn(charge, index);
      if (quantity !== undefined) ignored("quantity", charge, quantityLock(charge));
      if (selected === false && !charge.definition.source.optional)
        ignored("removal", charge, "This charge is not optional");
    }
  }
  if (choices.endDate)
    ignored("end date", primary, primary.period.family === "rate" ? "A rate is counted, not dated" : termLock(primary));
  if (choices.startDate && line.sold) ignored("start date", primary, "The line is already under contract");
  if (choices.frequency && choices.frequency !== primary.period.recurrence) {
    ignored("frequency", primary, `It cannot be changed, because ${frequencyLock(line)}`);
  }
}
