import { expect, test } from "vitest";
import { cartWith, catalogWith } from "@/test/support/catalogs";
import { amount, discountRule, monthly, percent, price, rule } from "@/test/support/pricing";
import { compileCatalog, discountForTotal, paymentSchedule, valueByYear, withoutCosts } from "..";

const volume = { method: "volume", tiers: [{ upTo: 10, price: 100 }, { price: 80 }] };

test("a typed price stays when the quantity reaches a cheaper tier", () => {
  const [line] = price([{ code: "A", price: volume }], [{ product: "A", quantity: 20, unitPrice: 150 }]).lines;
  expect([line.listTotal, line.netTotal, line.charges[0].netUnitPrice]).toEqual(["1600.00", "3000.00", "150.00"]);
});

test("each segment has its own unit prices, by its tier and uplift", () => {
  const segments = [{ startDate: "2026-07-01", quantity: 20, upliftPercent: 5 }];
  const [line] = price(
    [{ code: "A", charges: [monthly()], price: volume }],
    [{ product: "A", discount: percent(10), segments }],
  ).lines;
  expect(line.charges[0].segments.map(({ listUnitPrice, netUnitPrice }) => [listUnitPrice, netUnitPrice])).toEqual([
    ["100.00", "90.00"],
    ["84.00", "75.60"],
  ]);
});

test("a typed price counts as a discount for limits and approvals", () => {
  const products = [{ code: "A", price: "100", discount: { percentMax: 30 } }];
  const rules = [
    rule("needsApproval", "cpq_effective_discount > 10%", { reason: "quote", approver: "Manager" }),
    rule(
      "needsApproval",
      "cpq_user_discount > 10",
      { reason: "line", approver: "Manager" },
      { triggerParams: { stage: "lineItemTotal" } },
    ),
  ];
  expect(price(products, [{ product: "A", unitPrice: 70 }], { rules }).approvals.map(({ reason }) => reason)).toEqual([
    "line",
    "quote",
  ]);
  expect(price(products, [{ product: "A", unitPrice: 69 }])).toMatchObject({
    total: "100.00",
    errors: ["discount_out_of_range"],
  });
  expect(price(products, [{ product: "A", unitPrice: 80, discount: percent(20) }])).toMatchObject({
    total: "80.00",
    errors: ["discount_out_of_range"],
  });
});

test("the cart's discount is applied, but flagged where it compounds past a line's limit", () => {
  const run = (points) =>
    price([{ code: "A", price: "100", discount: { percentMax: 19 } }], [{ product: "A", discount: percent(10) }], {
      discount: percent(points),
    });
  expect(run(10)).toMatchObject({ total: "81.00", errors: [] });
  expect(run("10.001")).toMatchObject({ total: "81.00", errors: ["discount_out_of_range"] });
});

test.each([amount("100.01"), amount(-1), percent(101)])("the cart's discount of %j is left out", (discount) => {
  expect(price([{ code: "A", price: "100" }], [{ product: "A" }], { discount })).toMatchObject({
    total: "100.00",
    errors: ["discount_out_of_range"],
  });
});

test("a base includes negative amounts, but only positive ones share the discount", () => {
  const result = price(
    [
      { code: "A", price: "100" },
      { code: "C", price: "-40" },
    ],
    [{ product: "A" }, { product: "C" }],
    { discount: percent(50) },
  );
  expect(result.lines.map(({ finalTotal }) => finalTotal)).toEqual(["70.00", "-40.00"]);
});

test("an amount is taken once, up to the next segment that sets a discount", () => {
  const segments = [{ startDate: "2026-04-01" }, { startDate: "2026-07-01", discount: percent(0) }];
  const [line] = price(
    [{ code: "A", charges: [monthly()], price: "10" }],
    [{ product: "A", discount: amount(10), segments }],
  ).lines;
  expect(line.charges[0].segments.map(({ netTotal }) => netTotal)).toEqual(["25.00", "25.00", "60.00"]);
});

test("a rule never takes a total below zero, and its surcharge lands even on free lines", () => {
  const run = (discount, listPrice) =>
    price([{ code: "A", price: listPrice }], [{ product: "A" }], { rules: [discountRule("R", "quoteEnd", discount)] });
  expect(run(amount(500), "100").total).toBe("0.00");
  expect(run(amount(-5), "0").lines[0].finalTotal).toBe("5.00");
});

test("an optional line is priced, but outside totals, rules and related prices", () => {
  const support = {
    code: "S",
    price: { method: "related", related: { products: ["A"], adjustment: { type: "percentOf", value: 10 } } },
  };
  const lines = [{ product: "A" }, { id: "more", product: "A", quantity: 5, optional: true }, { product: "S" }];
  const result = price([{ code: "A", price: "100" }, support], lines, {
    discount: percent(10),
    rules: [rule("info", "1", { message: "${QTY()}" })],
  });
  expect([result.total, result.line("more").finalTotal, result.texts]).toEqual(["99.00", "500.00", ["2"]]);
});

test("costs, and what is worded from them, can be left out", () => {
  const template = {
    outputs: [
      { name: "profit", formula: "cpq_margin" },
      { name: "half", formula: "cpq_net_total_price / 2" },
    ],
  };
  const rules = [
    rule(
      "needsApproval",
      "cpq_margin_rate < 50%",
      { reason: "Margin ${cpq_margin}", approver: "Manager" },
      { name: "Thin" },
    ),
  ];
  const result = price([{ code: "A", price: { listPrice: "100", unitCost: "61.23" } }], [{ product: "A" }], {
    template,
    rules,
  });
  expect([result.margin, result.marginPercent, result.approvals[0].reason]).toEqual(["38.77", "38.77", "Margin 38.77"]);
  const open = withoutCosts(result);
  expect(JSON.stringify(open)).not.toMatch(/38\.77|61\.23/);
  expect(open.lines[0].outputs).toEqual({ half: "50.00" });
});

test("a total is reached through the rules that run after the quote's discount", () => {
  const templates = [{ name: "T", rules: [discountRule("Close", "quoteEnd", percent(7))] }];
  const catalog = compileCatalog(catalogWith([{ code: "A", price: "1234.56" }], { templates }));
  const cart = cartWith([{ product: "A" }]);
  expect(discountForTotal(catalog, cart, "1000")).toEqual({ discount: amount("159.29"), total: "1000.00" });
  expect(discountForTotal(catalog, cart, "5000")).toEqual({ discount: amount("0.00"), total: "1148.14" });
});

test("each period is billed on its first day, a change from its own", () => {
  const product = {
    code: "A",
    charges: [monthly(), { type: "Setup" }],
    price: ["100", { charge: "Setup", listPrice: "50" }],
  };
  const result = price(
    [product],
    [{ product: "A", frequency: "halfYearly", segments: [{ startDate: "2026-10-01", quantity: 2 }] }],
    { endDate: "2027-03-31" },
  );
  expect(paymentSchedule(result).map(({ date, total }) => [date, total])).toEqual([
    ["2026-01-01", "650.00"],
    ["2026-07-01", "300.00"],
    ["2026-10-01", "600.00"],
    ["2027-01-01", "600.00"],
  ]);
  expect(valueByYear(result).map(({ total }) => total)).toEqual(["1550.00", "600.00"]);
});
