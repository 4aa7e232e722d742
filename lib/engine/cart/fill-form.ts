import { isAvailable } from "../catalog/availability";
import type { Formula } from "../formula/compile";
import { keyOf, toBoolean, toKeyText, toText } from "../formula/values";
import type { FormState } from "../result";
import { isEmptyField, missingParts } from "../schema/field-checks";
import { labelOf } from "../schema/layout";
import type { FieldValue } from "../schema/scalars";
import { enteredValue, inputValue } from "../variables/read-variables";
import { Scope } from "../variables/scope";
import type { Input } from "../variables/vocabulary";
import type { Pricing } from "./pricing";
import type { LineState } from "./state";

function shownValue(pricing: Pricing, line: LineState | undefined, input: Input): FieldValue {
  const { attribute } = input;
  const entered = enteredValue(pricing, line, input);
  if (entered !== undefined || !input.value) return entered ?? attribute.default ?? null;
  const computed = pricing.attempt(`The value of ${labelOf(attribute)}`, line, (): FieldValue => {
    const value = inputValue(pricing, line, input);
    if (attribute.type === "checkbox") return toBoolean(value);
    if (attribute.type === "multiPicklist" && Array.isArray(value)) return value.map(toKeyText);
    return toText(attribute.type === "picklist" ? keyOf(value) : value);
  });
  return computed ?? null;
}

function reportIgnoredFields(pricing: Pricing, line: LineState | undefined): void {
  const { inputs } = (line?.product ?? pricing.template).form;
  for (const [name, value] of Object.entries((line?.choices ?? pricing.cart).fields ?? {})) {
    const attribute = inputs.get(name)?.attribute;
    if (isEmptyField(value)) continue;
    if (!attribute)
      pricing.say(
        "warning",
        "unknown_field",
        `${line?.product.source.name ?? "The quote"} has no input "${name}".`,
        line,
      );
    else if (attribute.type === "computed")
      pricing.say("info", "locked_value", `${labelOf(attribute)} is computed, so the typed value was ignored.`, line);
  }
}

/** Runs the form of a line, or without one of the quote, and reports required inputs that are empty. */
export function fillForm(pricing: Pricing, line?: LineState): FormState | undefined {
  const { layout, inputs, hiddenWhen, requiredWhen } = (line?.product ?? pricing.template).form;
  if ((line?.choices ?? pricing.cart).fields) reportIgnoredFields(pricing, line);
  if (!layout && inputs.size === 0) return undefined;

  const scope = new Scope(pricing, line, line);
  const holds = (formula: Formula<Scope> | undefined): boolean =>
    formula !== undefined &&
    pricing.attempt(`The form's condition ${formula.source}`, line, () => toBoolean(formula.evaluate(scope))) === true;
  const hidden = new Set([...hiddenWhen].filter(([, formula]) => holds(formula)).map(([key]) => key));
  if (layout && !isAvailable(layout, pricing)) {
    for (const index of layout.tabs.keys()) hidden.add(`tab:${index}`);
    for (const action of layout.actions) hidden.add(`action:${action.name}`);
  }

  const values = new Map<string, FieldValue>();
  const required: string[] = [];
  for (const [name, input] of inputs) {
    const value = shownValue(pricing, line, input);
    values.set(name, value);
    if (input.within.some((key) => hidden.has(key))) hidden.add(name);
    if (hidden.has(name)) continue;
    const label = labelOf(input.attribute);
    const missing = isEmptyField(value)
      ? []
      : missingParts(value, input.parts).map((part) => `${label}: ${labelOf(part)}`);
    if (input.attribute.required || holds(requiredWhen.get(name))) {
      required.push(name);
      if (isEmptyField(value)) missing.push(label);
    }
    if (line?.action === "NO_UPDATE" || line?.action === "TERMINATE") continue;
    for (const what of missing) {
      pricing.say(
        "error",
        "attribute_required",
        `${what} is required${line ? ` for ${line.product.source.name}` : ""}.`,
        line,
      );
    }
  }
  return { values: Object.fromEntries(values), hidden: [...hidden], required };
}
