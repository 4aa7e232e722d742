import { expect, test } from "vitest";
import { monthly, price, refusal } from "@/test/support/pricing";

const fee = (code, charge = {}, more = {}) => ({ code, charges: [monthly(charge)], price: "100", ...more });
const bundle = (code, charge) => fee(code, charge, { groups: [{ name: "parts" }] });
const book = (proration) => ({ catalog: { priceBooks: [{ name: "Main", currency: "USD", proration }] } });
const termOf = (result, id) => result.line(id).charges[0].term;

test.each([
  ["2026-02-26", "0.964286"],
  ["2026-02-27", "1"],
  ["2026-02-28", "1.032258"],
  ["2026-03-30", "2"],
])("from 31 January to %s is %s months", (endDate, term) => {
  expect(termOf(price([fee("A")], [{ product: "A" }], { startDate: "2026-01-31", endDate }), "A")).toBe(term);
});

test.each([
  ["monthly", "1.5", "2026-02-14"],
  ["semiMonthly", "1", "2026-01-16"],
  ["biweekly", "1.1", "2026-01-16"],
  ["yearly", "2", "2027-12-31"],
])("a %s term of %s ends on %s", (recurrence, term, endDate) => {
  expect(price([fee("A", { recurrence })], [{ product: "A", term }]).lines[0].endDate).toBe(endDate);
});

test("a late option's term rolls up with its delay, through nested bundles, and cascades back", () => {
  const inner = { product: "Inner", options: [{ product: "Own", startDate: "2026-04-01", term: 18 }] };
  const result = price(
    [bundle("Outer"), bundle("Inner"), fee("Own"), fee("Follows", { cascadeTerm: true })],
    [{ product: "Outer", options: [inner, { product: "Follows", startDate: "2026-07-01" }] }],
  );
  expect(["Outer", "Inner", "Own", "Follows"].map((id) => termOf(result, id))).toEqual(["21", "21", "18", "15"]);
  expect(result.lines.map((line) => line.endDate)).toEqual(Array(4).fill("2027-09-30"));
});

test("without proration, a term that is passed on is not rounded again and the frequency is locked", () => {
  const lines = [{ product: "B", frequency: "quarterly", options: [{ product: "Y" }] }];
  const result = price([bundle("B"), fee("Y", { recurrence: "yearly", cascadeTerm: true })], lines, {
    endDate: "2026-06-10",
    ...book("none"),
  });
  expect([termOf(result, "B"), termOf(result, "Y")]).toEqual(["6", "0.5"]);
  expect(result.messages).toMatchObject([{ code: "locked_value", line: "B" }]);
});

test("a typed term counts sold periods, and a default one the catalog's", () => {
  const lines = [
    { id: "default", product: "A", frequency: "quarterly" },
    { id: "typed", product: "A", frequency: "quarterly", term: 3 },
  ];
  const result = price([fee("A", { defaultTerm: 6 })], lines);
  expect(result.lines.map(({ charges: [charge] }) => [charge.term, charge.listUnitPrice, charge.listTotal])).toEqual([
    ["2", "300.00", "600.00"],
    ["3", "300.00", "900.00"],
  ]);
});

test("segments split a rounded-up term by their days, and the last takes the rest", () => {
  const result = price([fee("A")], [{ product: "A", segments: [{ startDate: "2026-02-15" }] }], {
    endDate: "2026-03-10",
    ...book("wholeMonths"),
  });
  expect(result.lines[0].charges[0].segments.map(({ term }) => term)).toEqual(["1.5", "1.5"]);
});

test("a charge has no segments after its own end, and a rate is charged once", () => {
  const charges = [
    monthly(),
    monthly({ type: "Trial", defaultTerm: 3 }),
    { type: "Help", recurrence: "hourly", defaultTerm: 2 },
  ];
  const product = {
    code: "A",
    charges,
    price: ["1", { charge: "Trial", listPrice: "1" }, { charge: "Help", listPrice: "50" }],
  };
  const [line] = price([product], [{ product: "A", segments: [{ startDate: "2026-07-01" }] }]).lines;
  expect(line.charges.map(({ segments }) => segments.map(({ listTotal }) => listTotal))).toEqual([
    ["6.00", "6.00"],
    ["3.00"],
    ["100.00", "0.00"],
  ]);
});

test("an option of another family is refused also where only an open group admits it", () => {
  const products = [bundle("B"), fee("W", { recurrence: "weekly", cascadeTerm: true })];
  expect(refusal(() => price(products, [{ product: "B", options: [{ product: "W" }] }]))).toEqual([
    "cascade_mismatch lines[0].options[0].product",
  ]);
});
