import type { Pricing } from "../cart/pricing";
import { toNumber, toText, type Value } from "../formula/values";
import type { Output } from "../schema/catalog";
import { labelOf } from "../schema/layout";
import { Scope } from "../variables/scope";

export function addUpfrontAmounts(pricing: Pricing): void {
  const { upfront } = pricing.template;
  if (!upfront) return;
  for (const line of pricing.lines) {
    const scope = new Scope(pricing, line);
    line.upfront =
      pricing.attempt("The upfront amount", line, () => pricing.money.round(toNumber(upfront.evaluate(scope)))) ?? 0n;
    if (!line.optional) pricing.upfront += line.upfront;
  }
}

/** A percent is written as a fraction, like every other in formulas. */
function outputText(pricing: Pricing, value: Value, format: Output["format"]): string {
  if (format === "text" || value === "") return toText(value);
  return format === "currency" ? pricing.money.text(pricing.money.round(toNumber(value))) : toText(toNumber(value));
}

export function addOutputs(pricing: Pricing): void {
  const { outputs } = pricing.template;
  if (outputs.length === 0) return;
  for (const line of pricing.lines) {
    const scope = new Scope(pricing, line);
    line.outputs = Object.fromEntries(
      outputs.map(({ source, formula }) => [
        source.name,
        pricing.attempt(`The output ${labelOf(source)}`, line, () =>
          outputText(pricing, formula.evaluate(scope), source.format),
        ) ?? "",
      ]),
    );
  }
}
