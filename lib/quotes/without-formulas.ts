const FORMULAS = ["valueFormula", "hiddenWhen", "requiredWhen"];

/** The browser draws a form from the engine's answer, and its formulas may tell of costs. */
export function withoutFormulas<Form>(form: Form): Form {
  return form && JSON.parse(JSON.stringify(form, (key, value) => (FORMULAS.includes(key) ? undefined : value)));
}
