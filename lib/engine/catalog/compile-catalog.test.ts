import { expect, test } from "vitest";
import { catalogWith } from "@/test/support/catalogs";
import { discountRule, monthly, percent, price, problemsOf, refusal, rule } from "@/test/support/pricing";
import { catalogProblems } from "..";

test("a bad catalog gets every problem at once, each with its path", () => {
  const catalog = catalogWith(
    [
      { code: "A", colour: "red", categories: ["Nowhere"], price: "1,5" },
      { code: "A", price: [] },
      {
        code: "B",
        charges: [monthly({ optional: true }), { type: "Setup", cascadeTerm: true }],
        price: { method: "tiered", tiers: [{ price: 1 }, { upTo: 5, price: 1 }] },
      },
      {
        code: "C",
        groups: [{ name: "g", options: [{ product: "C" }] }],
        acl: "a |",
        price: ["1", { listPrice: "2", effectiveDate: "2026-02-30" }],
      },
    ],
    {
      extra: 1,
      templates: [{ name: "T", upfront: "1 +", rules: [rule("needsApproval", "1", { approver: "Nobody" })] }],
    },
  );
  expect(problemsOf(catalog).sort()).toEqual([
    "bad_formula templates[0].upfront",
    "bad_tiers prices[1].tiers[0].upTo",
    "cascade_mismatch products[2].charges[1].cascadeTerm",
    "cycle products[3].groups",
    "invalid extra",
    "invalid prices[0].listPrice",
    "invalid prices[3]",
    "invalid prices[3].effectiveDate",
    "invalid products[0].colour",
    "invalid products[1].code",
    "invalid products[2].charges[0].optional",
    "invalid products[3].acl",
    "unknown_reference products[0].categories[0]",
    "unknown_reference templates[0].rules[0].actionParams.approver",
  ]);
  for (const { text } of catalogProblems(catalog)) expect(text).toMatch(/^["A-Z].*[.)]$/);
});

test.each([null, [], "text", { format: 2 }])("%j is no catalog", (input) => {
  expect(new Set(catalogProblems(input).map(({ code }) => code))).toEqual(new Set(["invalid"]));
});

test.each([
  ["cpq_net_total_price > 1", "lineItemSubtotal"],
  ["line_items_cpq_list_subtotal > 1", "lineItemTotal"],
  ['SUM(line_items, "cpq_list_total_price") > 1', "lineItemTotal"],
  ['PROD_NET_PRICE("A") > 1', "quoteStart"],
  ["cpq_subtotal > 1", "productGroupSubtotal"],
  ["cpq_tax > 1", "quoteEnd"],
  ["big", "lineItemSubtotal"],
])("%s is not yet known at %s", (triggerCondition, stage) => {
  const attributes = [{ name: "big", type: "computed", valueFormula: "cpq_total > 5" }];
  const templates = [{ name: "T", attributes, rules: [discountRule("R", stage, percent(1), { triggerCondition })] }];
  expect(catalogProblems(catalogWith([], { templates }))).toMatchObject([
    { code: "bad_formula", position: expect.any(Number), text: expect.stringContaining("known only") },
  ]);
});

test("inputs computed from each other are refused", () => {
  const attributes = [
    { name: "a", type: "computed", valueFormula: "b" },
    { name: "b", type: "computed", valueFormula: "a" },
  ];
  expect(catalogProblems(catalogWith([{ code: "A", attributes }]))).toMatchObject([
    { code: "bad_formula", text: expect.stringContaining("from itself") },
  ]);
});

test("a bad cart gets every problem at once", () => {
  const products = [
    {
      code: "A",
      charges: [monthly()],
      groups: [{ name: "g" }],
      attributes: [{ name: "n", type: "number" }],
      price: "1",
    },
  ];
  const lines = [
    { id: "a", product: "A", quantity: "many", term: 3, endDate: "2026-05-01", fields: { n: "x" } },
    { id: "a", product: "Z" },
    { id: "c", product: "A", term: 1e9, charges: { Nope: {} } },
    {
      id: "d",
      product: "A",
      segments: [{ startDate: "2026-06-01" }, { startDate: "2026-03-01" }, { startDate: "2030-01-01" }],
    },
    { id: "e", product: "A", options: [{ id: "f", product: "A", startDate: "2025-12-31" }] },
  ];
  expect(refusal(() => price(products, lines, { colour: 1 })).sort()).toEqual([
    "invalid colour",
    "invalid lines[0].endDate",
    "invalid lines[0].fields.n",
    "invalid lines[0].quantity",
    "invalid lines[1].id",
    "invalid lines[2].term",
    "invalid lines[3].segments[1].startDate",
    "invalid lines[3].segments[2].startDate",
    "invalid lines[4].options[0].startDate",
    "unknown_reference lines[1].product",
    "unknown_reference lines[2].charges.Nope",
  ]);
});

test("a cart past a limit is refused", () => {
  const products = [{ code: "A", groups: [{ name: "g" }], price: "1" }];
  const nested = (depth) => ({ id: `n${depth}`, product: "A", options: depth > 1 ? [nested(depth - 1)] : undefined });
  expect(price(products, [nested(8)]).total).toBe("8.00");
  expect(refusal(() => price(products, [nested(9)]))).toEqual([`invalid lines[0]${".options[0]".repeat(7)}.options`]);
  expect(refusal(() => price(products, [nested(1000)]))).toEqual(["invalid lines"]);
  expect(refusal(() => price(products, Array(50_001).fill({ product: "A" })))).toEqual(["invalid lines"]);
  expect(refusal(() => price(products, [{ product: "A", quantity: 1e21 }]))).toEqual(["invalid lines[0].quantity"]);
});

test("names that objects inherit are names like any other", () => {
  const products = [
    {
      code: "constructor",
      charges: [{ type: "A" }, { type: "toString" }],
      attributes: [{ name: "valueOf", type: "text" }],
      price: ["1", { charge: "toString", listPrice: "2" }],
    },
  ];
  const result = price(products, [{ product: "constructor", charges: {}, fields: {} }]);
  expect([result.total, result.lines[0].form.values.valueOf]).toEqual(["3.00", null]);
});
