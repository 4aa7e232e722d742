import type { FormState, PricedCart, PricedLine } from "../result";

/** The result for someone who may not see costs: without them, and without whatever was worded or computed from them. */
export function withoutCosts(result: PricedCart): PricedCart {
  const { cost: _cost, margin: _margin, marginPercent: _percent, confidentialNames: names = [], ...quote } = result;
  const open = <Value>(values: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(values).filter(([name]) => !names.includes(name)));
  const openForm = (form: FormState): FormState => ({
    ...form,
    values: open(form.values),
    hidden: [...form.hidden, ...names],
  });

  function openLine(given: PricedLine): PricedLine {
    if (given.cost === undefined && names.length === 0) return given;
    const { cost: _lineCost, margin: _lineMargin, ...line } = given;
    return {
      ...line,
      ...(line.outputs && { outputs: open(line.outputs) }),
      ...(line.form && { form: openForm(line.form) }),
    };
  }

  return {
    ...quote,
    ...(quote.form && { form: openForm(quote.form) }),
    lines: quote.lines.map(openLine),
    messages: quote.messages.map((message) =>
      message.confidential ? { ...message, text: `The rule "${message.rule}" applies.` } : message,
    ),
    approvals: quote.approvals.map((approval) =>
      approval.confidential ? { ...approval, reason: approval.rule, watched: undefined } : approval,
    ),
  };
}
