import { expect, test } from "vitest";
import { catalogOf, change, sell } from "@/test/support/changes";
import { amount, discountRule, percent } from "@/test/support/pricing";
import { line, once, perMonth } from "@/test/support/pricing-cases";

const seat = perMonth("S", "9.99");
const catalog = catalogOf([seat]);
const renew = (contract, terms = {}) => change(catalog, contract, "2027-01-01", {}, { kind: "renewal", ...terms });
const thousandFromJuly = (contract) => change(catalog, contract, "2026-07-01", { S: { quantity: "1001" } }).total;

test("a percent given on one seat is exact on a thousand", () => {
  const ruled = catalogOf([seat], { rules: [discountRule("Promo", "lineItemSubtotal", percent("15"))] });
  const contracts = [
    sell(catalog, [line("S", { discount: percent("15") })], {}),
    sell(catalog, [line("S")], { discount: percent("15") }),
    sell(ruled, [line("S")], {}),
  ];
  expect(contracts.map(thousandFromJuly)).toEqual(["50949.00", "50949.00", "50949.00"]);
});

test("an amount carries on as the percent that it was", () => {
  expect(thousandFromJuly(sell(catalog, [line("S", { discount: amount("19.98") })], {}))).toBe("49950.00");
});

test("a change in the last days does not blur the discount for the renewal", () => {
  const contract = sell(catalog, [line("S", { quantity: "10", discount: percent("15") })], {});
  const { next } = change(catalog, contract, "2026-12-31", { S: { quantity: "20" } });
  expect(renew(next).total).toBe("2037.96");
});

test("nor a typed price", () => {
  const contract = sell(catalog, [line("S", { unitPrice: "7.77", discount: percent("10") })], {});
  const { next } = change(catalog, contract, "2026-12-31", { S: { quantity: "100" } });
  expect(renew(next, { upliftPercent: "10" }).total).toBe("9230.76");
});

test("a renewal's own discount compounds with the contracted one", () => {
  const contract = sell(catalog, [line("S")], { discount: percent("15") });
  const { next } = renew(contract, { header: { discount: percent("10") } });
  expect(change(catalog, next, "2027-01-01", { S: { quantity: "1001" } }).total).toBe("91708.20");
});

test("a discount typed on a change replaces the typed price from its own date", () => {
  const contract = sell(catalog, [line("S", { unitPrice: "5" })], {});
  const segments = [{ startDate: "2026-10-01", discount: percent("15") }];
  const { next } = change(catalog, contract, "2026-04-01", { S: { segments } });
  expect(thousandFromJuly(next)).toBe("40474.50");
});

test("a discount given while all units were free holds once they are not", () => {
  const free = catalogOf([perMonth("S", { method: "tiered", tiers: [{ upTo: 5, price: 0 }, { price: 10 }] })]);
  const contract = sell(free, [line("S", { discount: percent("20") })], {});
  expect(change(free, contract, "2026-07-01", { S: { quantity: "6" } }).total).toBe("48.00");
});

test("a one-time flat fee with a typed price is not charged again for more units", () => {
  const setup = catalogOf([once("S", { method: "flatFee", listPrice: "500" })]);
  const contract = sell(setup, [line("S", { unitPrice: "400" })], {});
  expect(change(setup, contract, "2026-07-01", { S: { quantity: "2" } }).total).toBe("0.00");
});

test("a related price is exact on many more units", () => {
  const related = { products: ["Desk"], adjustment: { type: "percentOf", value: "17.5" } };
  const upkeep = catalogOf([once("Desk", "0.33"), perMonth("S", { method: "related", related })]);
  // 1,001 at 0.05775 for six months is 346.85, less the 0.34 that is left of the 0.69 sold.
  expect(thousandFromJuly(sell(upkeep, [line("Desk"), line("S")], {}))).toBe("346.51");
});
