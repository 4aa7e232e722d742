import { describe, expect, test } from "vitest";
import { catalogWith } from "@/test/support/catalogs";
import { catalogOf, change, contractValue, sell } from "@/test/support/changes";
import { monthly, percent, rule } from "@/test/support/pricing";
import { book, bundle, every, line, once, perMonth, within } from "@/test/support/pricing-cases";
import { compileCatalog } from "..";

const actions = ({ lines }) => lines.map(({ id, action }) => `${id} ${action}`);
const renew = (catalog, contract) => change(catalog, contract, "2028-01-01", {}, { kind: "renewal" });
const year2 = (more) => [{ startDate: "2027-01-01", ...more }];

describe("a ramped, tiered and discounted contract", () => {
  const tiers = [{ upTo: 10, price: 10 }, { price: 8 }];
  const catalog = catalogOf([perMonth("S", { method: "tiered", tiers })]);
  const segments = year2({ quantity: "20", upliftPercent: "10", discount: percent("25") });
  const contract = sell(catalog, [line("S", { quantity: "10", segments })]);

  test("adds units at the raised tier and that year's discount", () => {
    expect(change(catalog, contract, "2027-07-01", { S: { quantity: "30" } }).total).toBe("396.00");
  });

  test("adds a further uplift to the contracted one", () => {
    const edit = { S: { segments: [{ startDate: "2027-07-01", upliftPercent: "10" }] } };
    const { total, next } = change(catalog, contract, "2026-07-01", edit);
    expect([total, renew(catalog, next).total]).toEqual(["89.10", "1960.20"]);
  });

  test("is worth what it was after a change and its reverse", () => {
    const up = change(catalog, contract, "2027-03-01", { S: { quantity: "33" } }).next;
    const down = change(catalog, up, "2027-03-01", { S: { quantity: "20" } }).next;
    expect(contractValue(down)).toBe(contractValue(contract));
  });

  test("credits each segment at its own price", () => {
    expect(change(catalog, contract, "2026-10-01", {}, { kind: "termination" }).total).toBe("-2082.00");
  });
});

describe("a bundle", () => {
  const catalog = catalogOf([
    bundle(perMonth("B", "100")),
    perMonth("Tied", "10", { cascadeQuantity: true, cascadeTerm: true }),
    perMonth("Each", "1", {}, { quantity: { multiplyByParent: true } }),
    every("weekly", "Weekly", "7"),
    once("Setup", "50"),
    perMonth("Other", "1"),
  ]);

  test("moves its cascaded and multiplied options, change after change", () => {
    const contract = sell(catalog, [within("B", [line("Tied"), line("Each", { quantity: "2" })])]);
    const first = change(catalog, contract, "2027-01-01", { B: { quantity: "3" } });
    const second = change(catalog, first.next, "2027-07-01", { Each: { quantity: "5" } });
    expect([first.total, second.total, renew(catalog, second.next).total]).toEqual(["2688.00", "54.00", "4140.00"]);
  });

  test("holds an option that outlasts it", () => {
    const contract = sell(catalog, [within("B", [line("Weekly")], { term: "6" })]);
    const amended = change(catalog, contract, "2027-01-01");
    expect([amended.total, ...amended.errors, ...actions(amended)]).toEqual([
      "0.00",
      "B NO_UPDATE",
      "Weekly NO_UPDATE",
    ]);
    expect(change(catalog, contract, "2027-01-01", { Weekly: { quantity: "2" } }).total).toBe("365.00");
    const renewed = renew(catalog, contract);
    expect([renewed.total, contractValue(renewed.next)]).toEqual(["366.00", "1696.00"]);
  });

  test("takes its one-time option with it when it ends", () => {
    const contract = sell(catalog, [within("B", [line("Setup")]), line("Other", { term: "24" })], {});
    expect(actions(change(catalog, contract, "2027-06-01"))).toEqual(["Other NO_UPDATE"]);
  });
});

test("a base fee for no units is renewed", () => {
  const price = { method: "volume", tiers: [{ price: 1, flatFee: 10 }] };
  const catalog = catalogOf([perMonth("S", price, {}, { quantity: { min: 0 } })]);
  expect(renew(catalog, sell(catalog, [line("S", { quantity: "0" })])).total).toBe("120.00");
});

test("a line that a rule added is not sold twice", () => {
  const rules = [rule("addProduct", "HAS_PROD('S')", { product: "Fee" })];
  const catalog = catalogOf([perMonth("S", "10"), once("Fee", "50")], { rules });
  const contract = sell(catalog, [line("S")]);
  expect([change(catalog, contract, "2027-01-01").total, renew(catalog, contract).total]).toEqual(["0.00", "120.00"]);
});

test("support follows its source through two changes and a removal", () => {
  const related = { products: ["S"], appliesTo: "net", adjustment: { type: "percentOf", value: 20 } };
  const catalog = catalogOf([perMonth("S", "10"), perMonth("R", { method: "related", related })]);
  const sold = sell(catalog, [line("S", { discount: percent("50"), segments: year2({ quantity: "2" }) }), line("R")]);
  const first = change(catalog, sold, "2026-07-01", { S: { quantity: "10" } });
  const second = change(catalog, first.next, "2027-07-01", { S: { quantity: "12" } });
  expect([first.line("R").finalTotal, second.line("R").finalTotal]).toEqual(["54.00", "60.00"]);
  expect(change(catalog, second.next, "2027-10-01", { S: null }).line("R").finalTotal).toBe("-36.00");
});

test("devices that a ramp has yet to charge make way for those sold earlier", () => {
  const charges = [monthly(), { type: "Device", cascadeQuantity: true }];
  const catalog = catalogOf([{ code: "S", charges, price: ["0", { charge: "Device", listPrice: "100" }] }]);
  const contract = sell(catalog, [line("S", { quantity: "10", segments: year2({ quantity: "20" }) })]);
  const { segments } = change(catalog, contract, "2026-07-01", { S: { quantity: "15" } }).line("S").charges[1];
  expect(segments.map(({ finalTotal }) => finalTotal)).toEqual(["500.00", "-500.00"]);
});

test("a term that was rounded up is credited by its share of the dates", () => {
  const catalog = compileCatalog(catalogWith([every("yearly", "S", "1200")], book({ proration: "none" }).catalog));
  const contract = sell(catalog, [line("S")], { endDate: "2026-04-30" });
  const creditFrom = (date) => change(catalog, contract, date, {}, { kind: "termination" }).total;
  expect([contractValue(contract), creditFrom("2026-03-01"), creditFrom("2026-04-30")]).toEqual([
    "1200.00",
    "-600.00",
    "-10.00",
  ]);
});
