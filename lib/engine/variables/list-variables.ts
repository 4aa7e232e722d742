import { FUNCTIONS } from "../formula/functions";
import { Phase } from "../formula/phase";
import { labelOf } from "../schema/layout";
import type { BuiltIn } from "./built-in";
import { CURRENT_GROUP, GROUP_VARIABLES } from "./group-variables";
import { LINE_VARIABLES } from "./line-variables";
import { QUOTE_VARIABLES } from "./quote-variables";
import type { Holder, Owner, Site, Vocabulary } from "./vocabulary";

export interface VariableHelp {
  name: string;
  help: string;
  knownAt: Phase;
}

function described<Subject>(table: ReadonlyMap<string, BuiltIn<Subject>>, prefix = ""): VariableHelp[] {
  return [...table].map(([name, { help, knownAt }]) => ({ name: prefix + name, help, knownAt }));
}

const always = (name: string, help: string): VariableHelp => ({ name, help, knownAt: Phase.configuration });

function ofGroup(name: string): VariableHelp[] {
  return [always(name, "The group's lines, as a list that counts from 0."), ...described(GROUP_VARIABLES, name)];
}

function declared(vocabulary: Vocabulary, holder: Holder, owner?: Owner): VariableHelp[] {
  const inputs = vocabulary.inputNames(holder, owner).map((name) => {
    const attribute = vocabulary.inputsNamed(holder, name, owner)[0]?.attribute ?? { name };
    return always(name, `${labelOf(attribute)}, an input of the ${holder}.`);
  });
  return [...inputs, ...vocabulary.groupNames(holder, owner).flatMap(ofGroup)];
}

/** Every variable at a site, whether or not it is known yet. */
export function listVariables(vocabulary: Vocabulary, site: Site): VariableHelp[] {
  const nearestLast = [
    ...declared(vocabulary, "quote", site.template),
    ...described(QUOTE_VARIABLES),
    ...(site.subject === "group" ? ofGroup(CURRENT_GROUP) : []),
    ...(site.subject === "line" ? [...declared(vocabulary, "line", site.product), ...described(LINE_VARIABLES)] : []),
    ...(site.seesPriceFields
      ? [...vocabulary.priceFields].map((name) => always(name, "A field of the source's price."))
      : []),
    ...Object.entries(site.extra ?? {}).map(([name, help]) => always(name, help)),
    always("this", site.subject === "line" ? "The line." : "The quote."),
  ];
  return [...new Map(nearestLast.map((variable) => [variable.name, variable])).values()].filter(({ name }) =>
    /^[A-Za-z_]\w*$/.test(name),
  );
}

/** Whether two names differ only by case, or by up to two neighbouring characters. */
function isNear(first: string, second: string): boolean {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  const shorter = Math.min(a.length, b.length);
  let front = 0;
  while (front < shorter && a[front] === b[front]) front++;
  let back = 0;
  while (front + back < shorter && a.at(-1 - back) === b.at(-1 - back)) back++;
  return shorter > 3 && Math.max(a.length, b.length) - front - back <= 2;
}

export function explainUnknown(vocabulary: Vocabulary, site: Site, name: string): string {
  if (LINE_VARIABLES.has(name)) return `${name} belongs to a line, but this does not run for each line.`;
  if (FUNCTIONS.has(name.toUpperCase())) return `${name} is a function, so brackets must follow it.`;
  const near = listVariables(vocabulary, site).find((variable) => isNear(variable.name, name));
  return `There is no variable named ${name}.${near ? ` Did you mean ${near.name}?` : ""}`;
}
