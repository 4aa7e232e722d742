import { expect, test } from "vitest";
import { createFormat } from "@/lib/format/format";
import { placeLayout } from "./place-layout";
import { compilePreview, runPreview } from "./preview-layout";
import { showFieldValue } from "./show-field-value";

function preview(kind, inputs, typed = {}) {
  const tabs = [{ sections: [{ inputs }] }];
  const { layout, owner } = placeLayout(undefined, { kind, types: [], actions: [], listColumns: [], tabs });
  const form = compilePreview(layout, owner, "USD");
  return { incomplete: form.incomplete, ...runPreview(form, typed, "2026-01-01") };
}

test.each(["quote", "product"])("the engine runs a %s layout's formulas", (kind) => {
  const inputs = [
    { name: "seats", type: "number", default: "2" },
    { name: "cost", type: "computed", valueFormula: "seats * cpq_total" },
    { name: "why", type: "text", hiddenWhen: "seats < 5", requiredWhen: "seats >= 5" },
  ];
  expect(preview(kind, inputs)).toMatchObject({
    incomplete: false,
    state: { values: { cost: "200" }, hidden: ["why"] },
  });
  expect(preview(kind, inputs, { seats: "5" }).state).toMatchObject({
    values: { cost: "500" },
    hidden: [],
    required: ["why"],
  });
});

test("what is unfinished is left out, and the rest still shows", () => {
  const inputs = [
    { type: "text" },
    { name: "a", type: "number", hiddenWhen: "1 +", default: "?x" },
    { name: "a", type: "text" },
    { name: "b", type: "computed", valueFormula: "b + 1" },
    { name: "c", type: "computed", valueFormula: "1 / a" },
  ];
  const { incomplete, state, failures } = preview("quote", inputs, { a: "typed while it was text", gone: "1" });
  expect(incomplete).toBe(true);
  expect(state.values).toEqual({ a: null, c: null });
  expect(failures).toMatchObject([{ text: expect.stringMatching(/zero/) }]);
});

test("values are worded for the reader", () => {
  const show = (input, value) =>
    showFieldValue({ name: "x", ...input }, value, createFormat("de-DE", "UTC"), "EUR").replace(/\s/g, " ");
  expect(show({ type: "currency" }, "1234.5")).toBe("1.234,50 €");
  expect(show({ type: "percent" }, "12.5")).toBe("12,5 %");
  expect(show({ type: "checkbox" }, false)).toBe("No");
  expect(show({ type: "multiPicklist", choices: [{ key: 1, value: "One" }, "Two"] }, ["1", "Two"])).toBe("One, Two");
  expect(show({ type: "compound", compoundType: "address" }, { city: "Ulm", street: "Am Tor 1" })).toBe(
    "Am Tor 1, Ulm",
  );
});
