import { expect, test } from "vitest";
import { cartWith, catalogWith } from "@/test/support/catalogs";
import { amount, discountRule, percent, price, rule } from "@/test/support/pricing";
import { compileCatalog, tryRule } from "..";

const simple = ["A", "B", "C"].map((code) => ({ code, price: "100" }));
const add = (product, condition, more) => rule("addProduct", condition, { product }, more);
const remove = (product, condition, more) => rule("deleteProduct", condition, { product }, more);
const say = (message, condition = "1", more = {}) => rule("info", condition, { message }, more);
const products = (result) => result.lines.map(({ product }) => product);

test("an added bundle brings its default and required options, and says which rule added it", () => {
  const kit = {
    code: "K",
    name: "Kit",
    price: "1",
    groups: [
      { name: "parts", options: [{ product: "A", default: true }, { product: "B", required: true }, { product: "C" }] },
    ],
  };
  const result = price([...simple, kit], [], { rules: [add("Kit", "1"), add("B", "1")] });
  expect(result.lines.map(({ product, addedBy }) => [product, addedBy])).toEqual([
    ["K", "addProduct Kit"],
    ["A", "addProduct Kit"],
    ["B", "addProduct Kit"],
  ]);
});

test("an added line leaves when a later change ends its condition", () => {
  const result = price(simple, [{ product: "A" }], { rules: [add("B", '!HAS_PROD("C")'), add("C", 'HAS_PROD("A")')] });
  expect([products(result), result.errors]).toEqual([["A", "C"], []]);
});

test("a deleted line is reported, and its rule may test for it", () => {
  const result = price(simple, [{ product: "A" }, { product: "B" }], {
    rules: [remove("B", 'HAS_PROD("A") && HAS_PROD("B")')],
  });
  expect([products(result), result.messages]).toMatchObject([["A"], [{ code: "line_deleted", line: "B" }]]);
});

test("rules that never settle are named, and no others", () => {
  const result = price(simple, [], { rules: [add("A", "1"), add("B", '!HAS_PROD("C")'), add("C", 'HAS_PROD("B")')] });
  expect(result.texts).toContain('These rules keep undoing each other: "addProduct B", "addProduct C".');
});

test("a product's rule looks inside its own line, and adds there", () => {
  const kit = {
    code: "K",
    price: "1",
    groups: [{ name: "parts" }],
    rules: [add("B", 'HAS_PROD("A")'), say("${COUNT(parts)} for ${parts_cpq_net_subtotal}")],
  };
  const result = price(
    [...simple, kit],
    [
      { id: "k1", product: "K", options: [{ product: "A" }] },
      { id: "k2", product: "K" },
    ],
  );
  expect(result.lines.map(({ product, parent }) => [product, parent])).toEqual([
    ["K", null],
    ["A", "k1"],
    ["B", "k1"],
    ["K", null],
  ]);
  expect(result.texts).toEqual(expect.arrayContaining(["2 for 200", "0 for 0"]));
});

test("a product that adds itself inside itself fails instead of growing", () => {
  expect(
    price([{ code: "K", price: "1", groups: [{ name: "parts" }], rules: [add("K", "1")] }], [{ product: "K" }]).errors,
  ).toEqual(["rule_failed"]);
});

test("a product's rules come first, and their stop ends the template's for that line only", () => {
  const own = {
    code: "P",
    price: "100",
    rules: [discountRule("Own", undefined, percent(10), { triggerOrder: 9, triggerStop: true })],
  };
  const result = price([...simple, own], [{ product: "P" }, { product: "A" }], {
    rules: [discountRule("All", "lineItemSubtotal", percent(50))],
  });
  expect(result.lines.map(({ systemTotal }) => systemTotal)).toEqual(["90.00", "50.00"]);
});

test.each([
  ["quoteStart", "200.00"],
  ["productGroupSubtotal", "190.00"],
  ["quoteEnd", "200.00"],
])("at %s a product's rule discounts only its own line", (stage, subtotal) => {
  const result = price(
    [...simple, { code: "P", price: "100", rules: [discountRule("Own", stage, amount(10))] }],
    [{ product: "P" }, { product: "A" }],
  );
  expect([result.subtotal, ...result.lines.map(({ finalTotal }) => finalTotal)]).toEqual([subtotal, "90.00", "100.00"]);
});

test("rules indexed by product still run in order", () => {
  const stage = "lineItemSubtotal";
  const rules = [
    discountRule("1", stage, amount(10)),
    discountRule("2", stage, percent(50), { triggerCondition: 'cpq_code = "a"' }),
    discountRule("3", stage, amount(5)),
  ];
  expect(price(simple, [{ product: "A" }, { product: "B" }], { rules }).lines.map(({ netTotal }) => netTotal)).toEqual([
    "40.00",
    "85.00",
  ]);
});

test("a group rule runs for each line table", () => {
  const template = { groups: [{ name: "first", options: [{ product: "A" }] }, { name: "rest" }] };
  const rules = [
    discountRule("Big", "productGroupSubtotal", percent(10), { triggerCondition: "this_group_cpq_net_subtotal > 150" }),
  ];
  expect(
    price(
      simple,
      simple.map(({ code }) => ({ product: code })),
      { template, rules },
    ).groups.map(({ total }) => total),
  ).toEqual(["100.00", "180.00"]);
});

test("a fatal rule ends all checks, and a stop only those of its scope", () => {
  const later = [say("later"), rule("needsApproval", "1", { approver: "Manager" })];
  expect(price(simple, [], { rules: [rule("fatal", "1", { message: "No" }), ...later] })).toMatchObject({
    texts: ["No"],
    approvals: [],
  });
  expect(price(simple, [], { rules: [say("first", "1", { triggerStop: true }), ...later] })).toMatchObject({
    texts: ["first"],
    approvals: [{ approver: "Manager" }],
  });
});

test("a rule that is closed, or whose event has not come, does not run", () => {
  const rules = [
    say("inactive", "1", { active: false }),
    say("expired", "1", { expirationDate: "2025-12-31" }),
    say("for managers", "1", { acl: "manager" }),
    say("loaded", "1", { triggerType: "pageLoad" }),
    rule("error", "1", { message: "saved" }, { triggerType: "save" }),
    say("pressed", "1", { triggerType: "action", triggerAction: "check" }),
  ];
  const run = (options) => price(simple, [], { rules, roles: ["rep"], options });
  expect(run({}).texts).toEqual([]);
  expect(run({ pageLoad: true, action: { name: "check" } }).texts).toEqual(["loaded", "pressed"]);
  expect(run({ save: true }).messages).toMatchObject([{ text: "saved", refuses: true }]);
});

test("a button's discount holds while the cart lists it", () => {
  const rules = [discountRule("Promo", "quoteEnd", percent(5), { triggerType: "action", triggerAction: "promo" })];
  expect([undefined, ["promo"]].map((actions) => price(simple, [{ product: "A" }], { rules, actions }).total)).toEqual([
    "100.00",
    "95.00",
  ]);
});

test("an approval carries its watched values", () => {
  const rules = [
    rule(
      "needsApproval",
      "1",
      { approvers: "cfo@example.com" },
      { triggerParams: { watchedInputs: "cpq_total, line_items" } },
    ),
  ];
  const watched = (quantity) => price(simple, [{ product: "A", quantity }], { rules }).approvals[0].watched;
  expect(watched(1).cpq_total).toBe("100");
  expect(watched(2).line_items).not.toBe(watched(1).line_items);
});

test("a form's formulas hide, require and compute", () => {
  const inputs = [
    { name: "rush", type: "checkbox" },
    { name: "reason", type: "text", requiredWhen: "rush" },
    { name: "code", type: "text", required: true, hiddenWhen: "rush" },
    { name: "deposit", type: "computed", valueFormula: "cpq_total * 30%" },
  ];
  const layouts = [{ name: "L", kind: "quote", tabs: [{ label: "Main", sections: [{ inputs }] }] }];
  const result = price(simple, [{ product: "A" }], {
    catalog: { layouts },
    template: { layout: "L" },
    fields: { rush: true },
  });
  expect(result.form).toEqual({
    values: { rush: true, reason: null, code: null, deposit: "30" },
    hidden: ["code"],
    required: ["reason"],
  });
  expect(result.texts).toEqual(["Reason is required."]);
});

test("trying a rule shows the value of each part", () => {
  const templates = [
    {
      name: "T",
      rules: [discountRule("Bulk", "lineItemSubtotal", percent(5), { triggerCondition: "cpq_quantity * 2 > 5" })],
    },
  ];
  const trials = tryRule(
    compileCatalog(catalogWith(simple, { templates })),
    cartWith([{ product: "A", quantity: "3" }, { product: "B" }]),
    { name: "Bulk" },
  );
  expect(trials.map(({ fires, parts }) => [fires, parts.map(({ value }) => value)])).toEqual([
    [true, ["1", "6", "3"]],
    [false, ["0", "2", "1"]],
  ]);
});

test("on a long quote, trying a rule still finds the line on which it fires", () => {
  const templates = [
    {
      name: "T",
      rules: [discountRule("Last", "lineItemSubtotal", percent(5), { triggerCondition: 'cpq_code = "B"' })],
    },
  ];
  const lines = Array.from({ length: 500 }, (_, i) => ({ id: `l${i}`, product: i === 499 ? "B" : "A" }));
  const trials = tryRule(compileCatalog(catalogWith(simple, { templates })), cartWith(lines), { name: "Last" });
  expect([trials.length, trials.filter(({ fires }) => fires).map(({ line }) => line)]).toEqual([200, ["l499"]]);
});
