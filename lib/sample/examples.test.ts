import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compileCatalog, isOffered, newLine, priceCartInput } from "@/lib/engine";

const read = (file) => JSON.parse(readFileSync(`examples/${file}`, "utf8"));
const catalog = compileCatalog(read("catalog.json"));
const price = (cart) => priceCartInput(catalog, cart, "2026-12-01");
const linesOf = (cart) => Object.fromEntries(price(cart).lines.map((line) => [line.id, line]));
const cart = (name) => read(`carts/${name}.json`);
const errorsOf = (result) => result.messages.filter((message) => message.level === "error");

test.each(readdirSync("examples/carts"))("%s prices with no error", (file) => {
  expect(errorsOf(price(read(`carts/${file}`)))).toEqual([]);
});

test.each([...catalog.books.keys()])("every product can be sold from the book %s", (priceBook) => {
  for (const [code, product] of catalog.products) {
    expect(isOffered(catalog, product, catalog.books.get(priceBook), { today: "2026-12-01" }), code).toBe(true);
    expect(errorsOf(price({ priceBook, lines: [newLine(catalog, code, (id) => id)] })), code).toEqual([]);
  }
});

describe("the cascade mixes", () => {
  const lines = linesOf(cart("cascades"));
  const term = (id) => [lines[id].charges[0].term, lines[id].charges[0].termEditable];

  test("when every option follows, only the bundle's term is editable", () => {
    expect([term("suite"), term("analytics")]).toEqual([
      ["18", true],
      ["18", false],
    ]);
    expect(lines.suite.charges[1]).toMatchObject({ quantity: "10", term: "18", termEditable: false });
  });
  test("when none does, the longest rolls up", () => {
    expect([term("care"), term("warranty"), term("calibration")]).toEqual([
      ["36", false],
      ["24", true],
      ["3", true],
    ]);
  });
  test("in a mix, it rolls up and then cascades", () => {
    expect([term("cold"), term("monitoring"), term("archive")]).toEqual([
      ["24", false],
      ["24", true],
      ["24", false],
    ]);
  });
});

test("the related-price cases", () => {
  const lines = linesOf(cart("related-prices"));
  const ids = ["standby", "spare-1", "pool-1", "indoor", "rugged", "install", "install-elsewhere"];
  expect(ids.map((id) => lines[id].listTotal)).toEqual([
    "1800.00",
    "990.00",
    "1980.00",
    "900.00",
    "900.00",
    "100.00",
    "0.00",
  ]);
  expect(price({ priceBook: "US list", lines: [{ id: "a", product: "EXCHANGE-SET" }] }).total).toBe("-10.00");
  const apart = [
    { id: "camera", product: "DASH-CAM", location: "Sydney", fields: { fleet: "Vans" } },
    { id: "storage", product: "VIDEO-STORE", location: "Pune", fields: { fleet: "Vans" } },
  ];
  expect(linesOf({ priceBook: "US list", lines: apart }).storage.listTotal).toBe("60.00");
});

test("an optional charge that is removed stays removed", () => {
  const alerts = linesOf(cart("optional-charges")).dispatch.charges.find(({ type }) => type === "Text alerts");
  expect(
    alerts.segments.map(({ finalTotal, selectable, orderAction }) => [finalTotal, selectable, orderAction]),
  ).toEqual([
    ["480.00", true, null],
    [null, true, "updateProduct"],
    [null, false, null],
  ]);
});

test("each template has its own upfront policy", () => {
  const upfront = (template) => price({ ...cart("optional-charges"), template }).upfront;
  expect([upfront("Project quote"), upfront("Standard quote")]).toEqual(["500.00", "940.00"]);
});

test("the ramped suite prices support year by year, and its discount needs two approvals", () => {
  const support = linesOf(cart("ramped-suite")).support.charges[0];
  // 20% of 12 months of the suite (30, rising 5% a year) and the planner (8), for 100, 150 and 200 vehicles.
  expect(support.segments.map(({ listTotal }) => listTotal)).toEqual(["9120.00", "14220.00", "19716.00"]);
  expect(price(cart("ramped-suite")).approvals.map(({ approver }) => approver)).toEqual([
    "Sales management",
    "Finance",
  ]);
});
