import fc from "fast-check";
import { expect, test } from "vitest";
import { discountRule, percent, refusal, rule } from "@/test/support/pricing";
import { randomCart, randomCatalog, randomDiscount, randomQuantity } from "@/test/support/random-carts";
import { compileCatalog, KeptLines, priceCart } from "..";
import { runPricing } from "../price-cart";
import { shiftDate } from "../terms/days";

/** Rules by which an edit to one line reaches the others. */
const REACHING = [
  discountRule("Many desks", "lineItemSubtotal", percent("4"), { triggerCondition: 'PROD_QTY("Desk") > 30' }),
  rule("addProduct", 'PROD_QTY("Seats") > 60', { product: "Desk" }),
  rule("deleteProduct", 'HAS_PROD("Advice")', { product: "Cable" }),
  rule("warning", "cpq_quantity > 70", { message: "Many" }, { triggerParams: { stage: "lineItemTotal" } }),
];
const catalogs = randomCatalog.map((catalog) =>
  compileCatalog({
    ...catalog,
    templates: catalog.templates.map((template) => ({ ...template, rules: [...template.rules, ...REACHING] })),
  }),
);

const onLine = (arbitrary, change) =>
  fc.tuple(fc.nat(), arbitrary).map(([at, value]) => (cart) => ({
    ...cart,
    lines: cart.lines.flatMap((line, i) => (i === at % cart.lines.length ? change(line, value) : line)),
  }));
const edit = fc.oneof(
  onLine(randomQuantity, (line, quantity) => ({ ...line, quantity })),
  onLine(randomDiscount, (line, discount) => ({ ...line, discount })),
  onLine(fc.boolean(), (line, optional) => ({ ...line, optional })),
  onLine(fc.constantFrom("0", "0.5"), (line, quantity) => ({ ...line, quantity })),
  onLine(fc.boolean(), (line, twice) => (twice ? [line, line] : [])),
  fc.tuple(fc.constantFrom("Advice", "Desk", "Support"), fc.uuid()).map(([product, id]) => (cart) => ({
    ...cart,
    lines: [{ id, product }, ...cart.lines],
  })),
  fc.constant((cart) => ({ ...cart, lines: cart.lines.toReversed() })),
  fc.constant((cart) => ({ ...cart, endDate: shiftDate(cart.endDate, { days: 9 }) })),
  randomDiscount.map((discount) => (cart) => ({ ...cart, discount })),
);

test("after any edits, pricing with kept lines equals pricing from scratch, and leaves earlier results alone", () => {
  fc.assert(
    fc.property(catalogs, randomCart, fc.array(edit, { minLength: 3, maxLength: 8 }), (catalog, first, edits) => {
      const kept = new KeptLines();
      const results = [];
      let cart = first;
      for (const change of [(same) => same, ...edits]) {
        const next = change(cart);
        const problems = refusal(() => priceCart(catalog, next, { explain: false }));
        if (problems.length > 0) {
          expect(refusal(() => priceCart(catalog, next, { explain: false, kept }))).toEqual(problems);
          continue;
        }
        cart = next;
        results.push([
          priceCart(catalog, cart, { explain: false, kept }),
          priceCart(catalog, cart, { explain: false }),
        ]);
      }
      for (const [quick, fromScratch] of results) expect(JSON.stringify(quick)).toBe(JSON.stringify(fromScratch));
    }),
    { seed: 20260202, numRuns: 250 },
  );
});

test("only an edited line is built again", () => {
  const [catalog] = fc.sample(catalogs, { seed: 1, numRuns: 1 });
  const lines = ["a", "b", "c"].map((id) => ({ id, product: "Desk" }));
  const cart = { priceBook: "Main", today: "2026-01-01", lines };
  const options = { explain: false, kept: new KeptLines() };
  priceCart(catalog, cart, options);
  const { freshLines } = runPricing(
    catalog,
    { ...cart, lines: lines.with(1, { ...lines[1], quantity: "2" }) },
    options,
  );
  expect(freshLines.map(({ choices }) => choices.id)).toEqual(["b"]);
});
