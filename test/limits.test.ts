import { expect, test } from "vitest";
import { compileCatalog, priceCartInput } from "@/lib/engine";
import { cartWith, catalogWith } from "./support/catalogs";
import { monthly } from "./support/pricing";

/** The refusal's words, or those of the errors on the priced cart. */
function objectionTo({ condition = "false", line = {}, cart = {} }) {
  const rule = {
    name: "Check",
    scope: "configuration",
    triggerCondition: condition,
    actionType: "addProduct",
    actionParams: { product: "SEAT" },
  };
  const catalog = catalogWith([{ code: "SEAT", price: "1", charges: [monthly()] }], {
    templates: [{ name: "Standard", rules: [rule] }],
  });
  try {
    const { messages } = priceCartInput(
      compileCatalog(catalog),
      cartWith([{ product: "SEAT", ...line }], cart),
      "2026-01-01",
    );
    return messages.map(({ text }) => text).join(" ");
  } catch (error) {
    return error.problems.map(({ text }) => text).join(" ");
  }
}

const nested = (depth: number) =>
  depth === 0 ? [] : [{ id: `${depth}`, product: "SEAT", options: nested(depth - 1) }];

test("within the limits there is no objection", () => expect(objectionTo({})).toBe(""));

test.each([
  ["a tower of powers", { condition: "9^9^9^9 > 1" }, /too large/],
  [
    "a thousand nested brackets",
    { condition: `${"(".repeat(1000)}1${")".repeat(1000)} > 2` },
    /1,?000 operators and brackets/,
  ],
  ["a hundred nested brackets", { condition: `${"(".repeat(100)}1${")".repeat(100)} > 2` }, /64/],
  ["a very long formula", { condition: `"${"a".repeat(4000)}" == ""` }, /4,?000/],
  ["a term of a billion", { line: { term: "1000000000" } }, /100 years/],
  ["a number with 16 digits", { line: { quantity: "1".repeat(16) } }, /15 digits/],
  ["a date in the year 9999", { cart: { endDate: "9999-01-01" } }, /2299-12-31/],
  ["bundles a thousand deep", { line: { options: nested(1000) } }, /8/],
])("%s is refused in plain words", (_, given, words) => expect(objectionTo(given)).toMatch(words));
