import { describe, expect, test } from "vitest";
import { catalogOf, change, sell } from "@/test/support/changes";
import { discountRule, monthly, percent, refusal, rule } from "@/test/support/pricing";
import { totalOf } from "@/test/support/random-carts";
import { carryOver, orderActions, paymentSchedule, startingLines } from "..";
import { UPFRONT_PRESETS } from "../schema/catalog";

const seats = (listPrice = "10") => ({
  code: "Seats",
  family: "Cloud",
  charges: [monthly(), { type: "Device", cascadeQuantity: true }, monthly({ type: "Extra", optional: true })],
  price: [listPrice, { charge: "Device", listPrice: "100" }, { charge: "Extra", listPrice: "5" }],
});
const support = {
  code: "Support",
  charges: [monthly()],
  price: {
    method: "related",
    related: { families: ["Cloud"], chargeType: "Fee", appliesTo: "net", adjustment: { type: "percentOf", value: 20 } },
  },
};

describe("published figures", () => {
  test("one unit at 120 a year, added 6 months into 24, costs 180", () => {
    const catalog = catalogOf(
      ["A", "B"].map((code) => ({
        code,
        charges: [{ type: "Fee", recurrence: "yearly", defaultTerm: 2 }],
        price: "120",
      })),
    );
    const contract = sell(catalog, [{ product: "A" }]);
    expect(change(catalog, contract, "2026-07-01", { A: { quantity: "2" } }).total).toBe("180.00");
    expect(change(catalog, contract, "2026-07-01", { B: {} }).total).toBe("180.00");
  });

  test("a ramp with a discount, amended in its last year", () => {
    const catalog = catalogOf([
      { code: "Plan", charges: [monthly()], price: "5" },
      { code: "Setup", price: "15" },
    ]);
    const segments = [
      { startDate: "2021-11-01", quantity: "2" },
      { startDate: "2022-07-01", discount: percent("10") },
      { startDate: "2023-07-01", discount: percent("0") },
    ];
    const contract = sell(catalog, [{ product: "Plan", segments }, { product: "Setup" }], {
      startDate: "2021-01-01",
      endDate: "2023-12-31",
    });
    const { years, lines } = change(catalog, contract, "2023-01-01", { Plan: { quantity: "4" } }).change;
    expect(years.map(({ value }) => [value.before, value.delta])).toEqual([
      ["85.00", "0.00"],
      ["114.00", "0.00"],
      ["114.00", "114.00"],
    ]);
    expect([years[2].listValue.after, years[2].value.after, years[2].listValue.delta]).toEqual([
      "240.00",
      "228.00",
      "120.00",
    ]);
    expect(lines[0].segments.map(({ mrr }) => mrr.delta)).toEqual(["9.00", "10.00"]);
    expect(lines.map(({ action }) => action)).toEqual(["UPDATE", "NO_UPDATE"]);
    expect(years.map(({ mrr, quantity }) => [mrr.delta, quantity.delta])).toEqual([
      ["0.00", "0"],
      ["0.00", "0"],
      ["10.00", "2"],
    ]);
  });
});

describe("an amendment", () => {
  const contract = sell(catalogOf([seats(), support]), [
    { product: "Seats", quantity: "10", discount: percent("20"), charges: { Extra: { selected: true } } },
    { product: "Support" },
  ]);
  const rules = [
    discountRule("New", "quoteEnd", percent("50")),
    rule("needsApproval", "cpq_effective_discount > 22%", { approver: "Manager" }),
  ];
  const today = catalogOf([seats("99"), support], { rules, upfront: UPFRONT_PRESETS.firstPeriod });

  test("keeps contracted prices and discounts, charges only new devices, and moves what is priced from the line", () => {
    const result = change(today, contract, "2027-01-01", { Seats: { quantity: "15" } });
    expect(result.line("Seats").charges.map(({ finalTotal }) => finalTotal)).toEqual(["480.00", "400.00", "0.00"]);
    expect(result.line("Support")).toMatchObject({ action: "UPDATE", finalTotal: "96.00" });
    expect([result.upfront, result.approvals, result.errors]).toEqual(["448.00", [], []]);
    expect(result.change.lines[0]).toMatchObject({
      quantity: { before: "10", after: "15", delta: "5" },
      mrr: { before: "84.00", after: "124.00" },
    });
    expect(totalOf(result.line("Seats").charges[0].steps, "amount")).toBe(48000n);
  });

  test("prices a new line from today's catalog", () => {
    expect(
      change(today, contract, "2027-01-01", { more: { product: "Seats", location: "North" } }).line("more").listTotal,
    ).toBe("1288.00");
  });

  test("credits fewer seats, but no device, and asks nothing upfront", () => {
    const result = change(today, contract, "2027-01-01", { Seats: { quantity: "5" } });
    expect([result.line("Seats").finalTotal, result.upfront]).toEqual(["-480.00", "0.00"]);
    expect(
      change(today, result.next, "2027-07-01", { Seats: { quantity: "11" } }).line("Seats").charges[1].finalTotal,
    ).toBe("80.00");
  });

  test("lets a typed discount replace the contracted one, and measures it whole", () => {
    const result = change(today, contract, "2027-01-01", { Seats: { discount: percent("25") } });
    expect([result.line("Seats").finalTotal, result.effectiveDiscount, result.approvals.length]).toEqual([
      "-63.00",
      "0.25",
      1,
    ]);
  });

  test("works when the catalog has lost the products", () => {
    expect(change(catalogOf([]), contract, "2027-01-01", { Seats: { quantity: "11" } })).toMatchObject({
      total: "176.00",
      errors: [],
    });
  });

  test("removes an optional charge for good", () => {
    const result = change(today, contract, "2027-01-01", { Seats: { charges: { Extra: { selected: false } } } });
    expect(result.total).toBe("-48.00");
    expect(orderActions(result, result.next)).toMatchObject([
      { type: "updateProduct", date: "2027-01-01", removedCharges: ["Extra"] },
    ]);
    const again = { charges: { Extra: { selected: true } } };
    expect(change(today, result.next, "2027-06-01", { Seats: again })).toMatchObject({
      total: "0.00",
      errors: ["charge_removed"],
    });
    expect(change(today, result.next, "2027-06-01", { more: { product: "Seats", ...again } }).errors).toEqual([
      "charge_removed",
    ]);
    expect(change(today, result.next, "2028-01-01", { Seats: again }, { kind: "renewal" }).errors).toEqual([
      "charge_removed",
    ]);
  });

  test("credits a removed line", () => {
    const result = change(today, contract, "2027-07-01", { Support: null });
    expect(result.line("Support")).toMatchObject({ action: "TERMINATE", quantity: "0", finalTotal: "-96.00" });
    expect(startingLines({ kind: "amendment", contract: result.next }, "2027-07-01").map(({ id }) => id)).toEqual([
      "Seats",
    ]);
  });

  test.each(["2025-12-31", "2028-01-01"])("on %s is outside the contract", (date) => {
    expect(() => change(today, contract, date)).toThrow(
      `${date} is outside the contract, which runs from 2026-01-01 to 2027-12-31.`,
    );
  });

  test("cannot run past the contract", () => {
    expect(refusal(() => change(today, contract, "2027-01-01", { more: { product: "Seats", term: "13" } }))).toEqual([
      "invalid lines[2].term",
    ]);
  });
});

test("an amendment is billed on the contract's own billing days", () => {
  const catalog = catalogOf([{ code: "A", charges: [{ type: "Fee", recurrence: "yearly" }], price: "120" }]);
  const result = change(catalog, sell(catalog, [{ product: "A" }]), "2026-07-01", { A: { quantity: "2" } });
  expect(paymentSchedule(result).map(({ date, total }) => [date, total])).toEqual([
    ["2026-07-01", "60.00"],
    ["2027-01-01", "120.00"],
  ]);
});

test("a typed quantity holds until the contract's own next step, and a typed price stays", () => {
  const catalog = catalogOf([
    { code: "A", charges: [monthly()], price: { method: "volume", tiers: [{ upTo: 10, price: 100 }, { price: 80 }] } },
  ]);
  const contract = sell(catalog, [
    { product: "A", quantity: "5", unitPrice: "90", segments: [{ startDate: "2027-01-01", quantity: "8" }] },
  ]);
  const { segments } = change(catalog, contract, "2026-07-01", { A: { quantity: "15" } }).line("A").charges[0];
  expect(segments.map(({ quantity, finalTotal }) => [quantity, finalTotal])).toEqual([
    ["15", "5400.00"],
    ["8", "0.00"],
  ]);
});

describe("at the contract's end", () => {
  const contract = sell(catalogOf([seats()]), [
    {
      product: "Seats",
      quantity: "10",
      discount: percent("20"),
      segments: [{ startDate: "2027-01-01", quantity: "20", upliftPercent: "10" }],
    },
  ]);
  const today = catalogOf([seats("15")], { upfront: UPFRONT_PRESETS.firstPeriod });

  test("a renewal takes the last quantities at contracted prices with an uplift, and sells no device again", () => {
    const result = change(today, contract, "2028-01-01", {}, { kind: "renewal", upliftPercent: "5" });
    expect(result.line("Seats")).toMatchObject({
      action: "RENEW",
      quantity: "20",
      listTotal: "2772.00",
      finalTotal: "2217.60",
    });
    expect([result.change.mrr, result.next.endDate]).toEqual([
      { before: "176.00", after: "184.80", delta: "8.80" },
      "2028-12-31",
    ]);
    expect(orderActions(result, result.next).map(({ type }) => type)).toEqual(["renewSubscription", "updateProduct"]);
  });

  test("or at today's prices", () => {
    expect(change(today, contract, "2028-01-01", {}, { kind: "renewal", prices: "current" }).total).toBe("3600.00");
  });

  test("a termination credits the unused time and charges its fee", () => {
    const result = change(today, contract, "2027-10-01", {}, { kind: "termination", fee: "200" });
    expect(result.lines.map(({ action, finalTotal, upfront }) => [action, finalTotal, upfront])).toEqual([
      ["TERMINATE", "-528.00", "0.00"],
      ["ADD", "200.00", "200.00"],
    ]);
    expect(result.next).toMatchObject({ endDate: "2027-09-30", terminatedOn: "2027-10-01" });
    expect(refusal(() => change(today, result.next, "2027-09-01"))).toEqual(["invalid change.contract"]);
  });
});

test("choices carry over to a newer version of the contract", () => {
  const lines = (...ids) => ids.map((id) => ({ id, product: id }));
  const chosen = [
    { id: "kept", product: "kept", quantity: "3" },
    { id: "gone", product: "gone", quantity: "2" },
    ...lines("mine"),
  ];
  expect(carryOver(chosen, lines("kept", "gone", "removed"), lines("kept", "removed", "theirs"))).toEqual([
    chosen[0],
    ...lines("theirs", "mine"),
  ]);
});
