import { expect, test } from "vitest";
import { monthly, percent, price } from "@/test/support/pricing";

const related = (more, type = "percentOf", value = 20) => ({
  method: "related",
  related: { adjustment: { type, value }, ...more },
});
const yearly = (code, priced) => ({ code, charges: [{ type: "Fee", recurrence: "yearly" }], price: priced });
const licence = { code: "L", price: "1000" };

test.each([
  ["percentMarkup", 10, {}, "1100.00"],
  ["amountMarkup", 5, {}, "1005.00"],
  ["factor", "0.125", {}, "125.00"],
  ["percentOf", 1, { min: 50 }, "50.00"],
  ["percentOf", 90, { max: 500 }, "500.00"],
])("%s of %s within %j is %s", (type, value, bounds, total) => {
  expect(
    price([licence, { code: "D", price: related(bounds, type, value) }], [{ product: "L" }, { product: "D" }]).line("D")
      .listTotal,
  ).toBe(total);
});

test("a one-time source counts in full in every period", () => {
  expect(
    price([licence, yearly("D", related({}))], [{ product: "L" }, { product: "D", term: 3 }]).line("D").listTotal,
  ).toBe("600.00");
});

test("a dependent takes only the share of a source that falls within its dates", () => {
  const lines = [
    { product: "S", term: 24 },
    { product: "D", startDate: "2027-07-01", term: 1 },
  ];
  expect(
    price([{ code: "S", charges: [monthly()], price: "100" }, yearly("D", related({}))], lines).line("D").listTotal,
  ).toBe("120.00");
});

test("a source on the dependent's own product counts by its list total", () => {
  const product = {
    code: "A",
    charges: [{ type: "Licence" }, { type: "Care" }],
    price: ["1000", { charge: "Care", ...related({ appliesTo: "net" }) }],
  };
  expect(price([product], [{ product: "A", discount: percent(50) }])).toMatchObject({ total: "600.00", errors: [] });
});

test("only the charges in a cycle get its error", () => {
  const products = [
    { code: "A", price: related({ products: ["B"] }) },
    { code: "B", price: related({ products: ["A"] }) },
    { code: "C", price: related({ products: ["A", "L"] }) },
    licence,
  ];
  const result = price(
    products,
    ["C", "A", "B", "L"].map((product) => ({ product })),
  );
  expect(result.messages.map(({ code, line }) => `${code} ${line}`).sort()).toEqual([
    "related_cycle A",
    "related_cycle B",
  ]);
  expect(result.line("C").listTotal).toBe("200.00");
});

test("a price of 0 says why", () => {
  const steps = (lines) =>
    price([licence, { code: "D", price: related({}) }], lines)
      .line("D")
      .charges[0].steps.map(({ text }) => text);
  expect(steps([{ product: "D" }])).toContain("Nothing that it is priced from counts on this quote");
  expect(steps([{ product: "D" }, { product: "L", location: "India" }])).toContain(
    "1 source has another location, and is left out",
  );
});
