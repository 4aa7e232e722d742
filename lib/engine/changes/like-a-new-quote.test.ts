import fc from "fast-check";
import { expect, test } from "vitest";
import { change, contractValue } from "@/test/support/changes";
import { percent } from "@/test/support/pricing";
import { minor, randomCart, randomCatalog, randomQuantity } from "@/test/support/random-carts";
import { compileCatalog, contractAfter, priceCartInput } from "..";
import { parseDay, shiftDate } from "../terms/days";

const settings = { seed: 7, numRuns: 60 };
const catalogs = randomCatalog.map((catalog) => compileCatalog({ ...catalog, templates: [] }));
const asPercent = (discount) => discount && percent(discount.value);

/** An amount carries on as a rate in a change, but stays an amount on a new quote, so these carts have none. */
const carts = randomCart
  .map((cart) => ({
    ...cart,
    discount: undefined,
    lines: cart.lines
      .filter(({ product }) => product !== "Credit")
      .map((line) => ({
        ...line,
        discount: asPercent(line.discount),
        segments: line.segments.map((segment) => ({
          ...segment,
          quantity: undefined,
          discount: asPercent(segment.discount),
        })),
      })),
  }))
  .filter(({ lines }) => lines.length > 0);

test("a quantity changed on the first day costs what it would have on a new quote", () => {
  fc.assert(
    fc.property(catalogs, carts, randomQuantity, (catalog, cart, quantity) => {
      const [first, ...rest] = cart.lines;
      const fresh = priceCartInput(catalog, { ...cart, lines: [{ ...first, quantity }, ...rest] }, "2026-01-01");
      const { next } = change(catalog, contractAfter(catalog, cart), cart.startDate, { [first.id]: { quantity } });
      // Each segment is rounded on its own, and a related price multiplies that by its quantity.
      const slack = rest.some(({ product }) => ["Support", "Upkeep"].includes(product)) ? 200 : 10;
      expect(Math.abs(Number(minor(contractValue(next)) - minor(fresh.total)))).toBeLessThanOrEqual(slack);
    }),
    settings,
  );
});

test("after any changes, one that changes nothing has no delta, and ending it on its first day credits it all", () => {
  const step = fc.record({
    renews: fc.nat(3),
    part: fc.nat(100),
    line: fc.nat(6),
    quantity: fc.option(randomQuantity),
  });
  const dayIn = ({ startDate, endDate }, part) =>
    shiftDate(startDate, { days: Math.floor(((parseDay(endDate) - parseDay(startDate)) * part) / 100) });
  fc.assert(
    fc.property(
      randomCatalog.map(compileCatalog),
      randomCart,
      fc.array(step, { minLength: 1, maxLength: 4 }),
      fc.nat(100),
      (catalog, cart, steps, last) => {
        let contract = contractAfter(catalog, cart);
        for (const { renews, part, line, quantity } of steps) {
          const { id } = cart.lines[line % cart.lines.length];
          const edit = contract.lines.some((sold) => sold.id === id) ? { [id]: quantity && { quantity } } : {};
          const [kind, date] =
            renews === 0 ? ["renewal", shiftDate(contract.endDate, { days: 1 })] : ["amendment", dayIn(contract, part)];
          contract = change(catalog, contract, date, edit, { kind, upliftPercent: "3" }).next;
        }
        const { lines } = change(catalog, contract, dayIn(contract, last));
        expect(lines.filter(({ action }) => action !== "NO_UPDATE")).toEqual([]);
        const ended = change(catalog, contract, contract.startDate, {}, { kind: "termination" });
        expect(minor(ended.change.value.after)).toBe(0n);
      },
    ),
    settings,
  );
});
