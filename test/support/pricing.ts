import { catalogProblems, compileCatalog, priceCartInput } from "@/lib/engine";
import { cartWith, catalogWith } from "./catalogs";

/** Prices lines on a catalog of these products. `rules` go on its one template. */
export function price(
  products,
  lines,
  { rules = undefined, template = undefined, catalog = {}, options = {}, ...cart } = {},
) {
  const templates = [{ name: "Standard", rules, ...template }];
  const compiled = compileCatalog(
    catalogWith(products, { templates, approverGroups: [{ name: "Manager" }], ...catalog }),
  );
  const result = priceCartInput(compiled, cartWith(lines, cart), "2026-01-01", options);
  return {
    ...result,
    line: (id: string) => result.lines.find((line) => line.id === id),
    errors: result.messages.filter(({ level }) => level === "error").map(({ code }) => code),
    texts: result.messages.map(({ text }) => text),
  };
}

/** The problems that something is refused with, each as "code path". */
export function refusal(run: () => unknown) {
  try {
    run();
  } catch (error) {
    if (!error.problems) throw error;
    return error.problems.map(({ code, path }) => `${code} ${path}`);
  }
  return [];
}

export const problemsOf = (catalog) => catalogProblems(catalog).map(({ code, path }) => `${code} ${path}`);

export const percent = (value) => ({ unit: "percent", value });
export const amount = (value) => ({ unit: "amount", value });
export const monthly = (more = {}) => ({ type: "Fee", recurrence: "monthly", ...more });

export function discountRule(name, stage, discount, more = {}) {
  const actionParams = { label: name, disUnit: discount.unit, disMethod: "fixed", disValue: discount.value };
  return { name, scope: "pricing", triggerParams: { stage }, actionType: "addDiscount", actionParams, ...more };
}

export function rule(actionType, triggerCondition, actionParams, more = {}) {
  const scope = actionType === "needsApproval" ? "approval" : "configuration";
  return {
    name: `${actionType} ${Object.values(actionParams)[0]}`,
    scope,
    actionType,
    triggerCondition,
    actionParams,
    ...more,
  };
}
