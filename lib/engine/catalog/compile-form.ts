import { fieldFault } from "../schema/field-checks";
import { type Attribute, compoundParts, type Layout, readChoice } from "../schema/layout";
import { valueFormulaOf } from "../variables/names";
import { layoutInputs, type Owner, siteOf } from "../variables/vocabulary";
import { checkAvailability, checkUnique } from "./common-checks";
import { type Compilation, formulaAt, reported } from "./compile-formulas";
import type { CompiledForm } from "./compiled";

function checkAttribute(
  { problems }: Compilation,
  attribute: Attribute,
  layout: Layout | undefined,
  path: string,
): void {
  const parts = compoundParts(attribute, layout);
  if (attribute.name.includes("cpq_") || attribute.name === "this") {
    problems.add(
      "invalid",
      `${path}.name`,
      'The name "this" and names with "cpq_" in them are kept for built-in variables.',
    );
  }
  if (attribute.type === "compound" && !parts) {
    problems.add(
      "unknown_reference",
      `${path}.compoundType`,
      `There is no compound type "${attribute.compoundType ?? ""}".`,
    );
  }
  if (attribute.type === "computed" && !attribute.valueFormula?.trim()) {
    problems.add("invalid", `${path}.valueFormula`, "A computed input needs a formula.");
  }
  const keys = attribute.choices?.map((choice) => readChoice(choice).key) ?? [];
  checkUnique(problems, keys, "choice", (index) => `${path}.choices[${index}]`);
  const fault = fieldFault(attribute, attribute.default ?? null, parts);
  if (fault) problems.add("invalid", `${path}.default`, `The default ${fault}.`);
}

/** What can be checked of a layout alone. Its formulas are checked with each product or template that uses it. */
export function checkLayout(compilation: Compilation, layout: Layout): void {
  const { problems } = compilation;
  const path = compilation.pathOf(layout);
  const inputs = layoutInputs(layout);
  const names = inputs.map(({ attribute }) => attribute.name);
  checkAvailability(problems, layout, path);
  checkUnique(problems, names, "input", (index) => `${path}.${inputs[index]?.place}.name`);
  checkUnique(
    problems,
    layout.types.map((type) => type.name),
    "type",
    (index) => `${path}.types[${index}].name`,
  );
  checkUnique(
    problems,
    layout.actions.map((action) => action.name),
    "action",
    (index) => `${path}.actions[${index}].name`,
  );
  for (const { attribute, place } of inputs) checkAttribute(compilation, attribute, layout, `${path}.${place}`);
  layout.listColumns.forEach((name, index) => {
    if (!names.includes(name))
      problems.add("unknown_reference", `${path}.listColumns[${index}]`, `This layout has no input "${name}".`);
  });
}

export function compileForm(compilation: Compilation, owner: Owner): CompiledForm {
  const { problems, vocabulary } = compilation;
  const path = compilation.pathOf(owner);
  const site = siteOf(owner);
  const layout = vocabulary.layoutOf(owner);
  const form: CompiledForm = {
    layout,
    inputs: vocabulary.inputsOf(owner),
    hiddenWhen: new Map(),
    requiredWhen: new Map(),
  };
  const layoutPath = layout ? compilation.pathOf(layout) : "";
  function condition(kind: "hiddenWhen" | "requiredWhen", key: string, source: string | undefined, at: string): void {
    const formula = formulaAt(compilation, source, site, `${at}.${kind}`);
    if (formula) form[kind].set(key, formula);
  }

  compilation.refer("layouts", owner.layout, `${path}.layout`);
  if (layout && layout.kind !== (site.product ? "product" : "quote")) {
    problems.add("invalid", `${path}.layout`, `"${layout.name}" is a ${layout.kind} layout.`);
  }
  const taken = [...new Set(layoutInputs(layout).map(({ attribute }) => attribute.name))];
  const names = [...taken, ...owner.attributes.map((attribute) => attribute.name)];
  checkUnique(problems, names, "input", (index) => `${path}.attributes[${index - taken.length}].name`);

  for (const input of form.inputs.values()) {
    const { attribute } = input;
    const at = `${input.within.length > 0 ? layoutPath : path}.${input.place}`;
    if (input.within.length === 0) checkAttribute(compilation, attribute, layout, at);
    reported(compilation, valueFormulaOf(vocabulary, input), `${at}.valueFormula`);
    condition("hiddenWhen", attribute.name, attribute.hiddenWhen, at);
    condition("requiredWhen", attribute.name, attribute.requiredWhen, at);
  }
  layout?.tabs.forEach((tab, t) => {
    condition("hiddenWhen", `tab:${t}`, tab.hiddenWhen, `${layoutPath}.tabs[${t}]`);
    tab.sections.forEach((section, s) => {
      condition("hiddenWhen", `section:${t}.${s}`, section.hiddenWhen, `${layoutPath}.tabs[${t}].sections[${s}]`);
    });
  });
  layout?.actions.forEach((action, index) => {
    condition("hiddenWhen", `action:${action.name}`, action.hiddenWhen, `${layoutPath}.actions[${index}]`);
  });
  return form;
}
