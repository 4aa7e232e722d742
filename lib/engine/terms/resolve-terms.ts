import { type ChargeState, countsWithin, type LineState, rootOf, sourceOf, type Term } from "../cart/state";
import { soldTerm } from "../changes/sold-terms";
import { Ratio } from "../money/ratio";
import { FREQUENCIES } from "../schema/cart";
import { parseDay } from "./days";
import { endOfTerm, lengthBetween } from "./proration";
import { PERIODS, sharesTerms } from "./recurrence";

const NO_TERM: Term = { length: Ratio.ONE, end: 0, origin: "default" };

/** The charge's source, if terms can pass between them. */
function termSource(charge: ChargeState): ChargeState | undefined {
  const source = sourceOf(charge);
  return source && sharesTerms(charge.definition.period, source.definition.period) ? source : undefined;
}

function cascadeSource(charge: ChargeState): ChargeState | undefined {
  return charge.definition.source.cascadeTerm ? termSource(charge) : undefined;
}

/** The term between the start of a bundle and the later start of its option. */
function delay(source: ChargeState, charge: ChargeState): Ratio {
  return lengthBetween(source.line.start, charge.line.start - 1, charge.period);
}

function passedDown(term: Term, source: ChargeState, charge: ChargeState, origin: Term["origin"]): Term {
  const length = source.line.start === charge.line.start ? term.length : term.length.minus(delay(source, charge));
  return { length, end: term.end, origin };
}

/** A term past the limit is refused elsewhere; it is cut here so that finding its end is harmless. */
function counted(charge: ChargeState, periods: Ratio, period: ChargeState["period"], origin: Term["origin"]): Term {
  const length = periods.min(period.limit).times(period.length);
  return { length, end: period.dated ? endOfTerm(charge.line.start, length, period) : charge.line.start, origin };
}

function upTo(charge: ChargeState, end: number, origin: Term["origin"]): Term {
  const { start, pricing } = charge.line;
  return { length: lengthBetween(start, end, charge.period, pricing.book.source.proration), end, origin };
}

/** Why the line's primary charge cannot be sold in another frequency, or nothing if it can. */
export function frequencyLock({ charges: [primary], pricing, sold }: LineState): string | undefined {
  if (sold) return "the contract sets it";
  if (!FREQUENCIES.some((frequency) => frequency === primary.definition.period.recurrence)) {
    return "only a monthly, quarterly, half-yearly or yearly charge can be sold in another frequency";
  }
  if (pricing.book.source.proration === "none") return "this price book does not prorate";
  return cascadeSource(primary)?.resold ? "it follows the bundle's frequency" : undefined;
}

function resolveOwnTerm(charge: ChargeState): void {
  const { line, definition, choice } = charge;
  const isPrimary = charge === line.charges[0];
  const leader = cascadeSource(charge);
  const frequency = isPrimary && line.choices.frequency && !frequencyLock(line) ? line.choices.frequency : undefined;
  if (frequency) charge.period = PERIODS[frequency];
  else if (leader?.resold) charge.period = leader.period;
  charge.resold = frequency !== undefined || leader?.resold === true;

  if (charge.sold) {
    charge.period = charge.sold.last.period;
    charge.resold = charge.period !== definition.period;
  }
  const contracted = soldTerm(charge);
  if (contracted) {
    [charge.startingTerm, charge.term] = [contracted, contracted];
    return;
  }

  const { period } = charge;
  const source = termSource(charge);
  if (period.family === "once") charge.startingTerm = NO_TERM;
  // What a change adds ends with the contract, whatever its default term.
  else if (!period.dated || (definition.defaultTerm && !line.pricing.change))
    charge.startingTerm = counted(charge, definition.defaultTerm ?? Ratio.ONE, definition.period, "default");
  else if (source) charge.startingTerm = passedDown(source.startingTerm, source, charge, "inherited");
  else charge.startingTerm = upTo(charge, line.pricing.end, "dates");

  const endDate = isPrimary && period.dated ? line.choices.endDate : undefined;
  if (choice.term !== undefined && period.family !== "once")
    charge.term = counted(charge, Ratio.parse(choice.term), period, "typed");
  else charge.term = endDate ? upTo(charge, parseDay(endDate), "typedEnd") : charge.startingTerm;
}

/** Own terms on the way down; on the way back up, each bundle takes the longest term of the options that keep theirs. */
function rollUp(line: LineState): void {
  for (const charge of line.charges) resolveOwnTerm(charge);
  const [primary] = line.charges;
  let longest: Term | undefined;
  for (const option of line.options) {
    rollUp(option);
    const [charge] = option.charges;
    if (charge.definition.source.cascadeTerm || !termSource(charge) || !countsWithin(option, line)) continue;
    const term: Term = {
      length: charge.term.length.plus(delay(primary, charge)),
      end: charge.term.end,
      origin: "rollUp",
    };
    if (!longest || (term.length.compare(longest.length) || term.end - longest.end) > 0) longest = term;
  }
  if (longest && primary.term.origin !== "contract") primary.term = longest;
}

function cascade(line: LineState): void {
  let end: number | undefined;
  for (const charge of line.charges) {
    const leader = cascadeSource(charge);
    if (leader && charge.term.origin !== "contract") charge.term = passedDown(leader.term, leader, charge, "cascade");
    if (charge.period.dated) end = Math.max(end ?? charge.term.end, charge.term.end);
  }
  const soldEnd = line.action === "RENEW" ? undefined : line.sold?.end;
  line.end = soldEnd ?? end ?? line.parent?.end ?? line.pricing.end;
  for (const option of line.options) cascade(option);
}

/** Makes sure that the terms in the line's tree are current, and gives the line. */
export function withTerms(line: LineState): LineState {
  const root = rootOf(line);
  if (!root.termsKnown) {
    rollUp(root);
    cascade(root);
    root.termsKnown = true;
  }
  return line;
}
