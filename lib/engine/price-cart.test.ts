import fc from "fast-check";
import { expect, test } from "vitest";
import { minor, randomCart, randomCatalog, totalOf } from "@/test/support/random-carts";
import { compileCatalog, paymentSchedule, priceCart, valueByYear } from ".";

const holds = (check) =>
  fc.assert(fc.property(randomCatalog.map(compileCatalog), randomCart, check), { seed: 20260101, numRuns: 300 });

test("parts add up to totals, to the cent", () => {
  holds((catalog, cart) => {
    const result = priceCart(catalog, cart);
    const total = minor(result.total);
    expect(totalOf(result.lines, "finalTotal")).toBe(total);
    expect(totalOf(result.groups, "total")).toBe(minor(result.subtotal));
    expect(totalOf(result.groups, "netSubtotal") - totalOf(result.adjustments, "amount")).toBe(total);
    expect(minor(result.subtotal) - minor(result.discount)).toBe(total);
    expect(total + totalOf(result.taxes, "amount")).toBe(minor(result.grandTotal));
    expect(totalOf(result.lines, "upfront")).toBe(minor(result.upfront));
    expect(totalOf(paymentSchedule(result), "total")).toBe(total);
    expect(totalOf(valueByYear(result), "total")).toBe(total);
    for (const line of result.lines) {
      for (const key of ["listTotal", "systemTotal", "netTotal", "finalTotal"])
        expect(totalOf(line.charges, key)).toBe(minor(line[key]));
      for (const charge of line.charges) {
        for (const key of ["listTotal", "netTotal", "finalTotal"])
          expect(totalOf(charge.segments, key)).toBe(minor(charge[key]));
        expect(totalOf(charge.steps, "amount")).toBe(minor(charge.finalTotal));
      }
    }
  });
});

test("pricing twice gives the same result, and leaves the cart as it was", () => {
  holds((catalog, cart) => {
    const before = JSON.stringify(cart);
    expect(priceCart(catalog, cart)).toEqual(priceCart(catalog, cart));
    expect(JSON.stringify(cart)).toBe(before);
  });
});

test("explaining changes no amount", () => {
  const withoutSteps = (result) => JSON.stringify(result, (key, value) => (key === "steps" ? undefined : value));
  holds((catalog, cart) => {
    expect(withoutSteps(priceCart(catalog, cart, { explain: false }))).toBe(withoutSteps(priceCart(catalog, cart)));
  });
});

test("line order changes nothing but which line gets a leftover cent", () => {
  holds((catalog, cart) => {
    const forward = priceCart(catalog, cart);
    const reversed = cart.lines.toReversed().map((line) => ({ ...line, options: line.options?.toReversed() }));
    const backward = priceCart(catalog, { ...cart, lines: reversed });
    expect([backward.subtotal, backward.total]).toEqual([forward.subtotal, forward.total]);
    expect(backward.messages.map(({ text }) => text).sort()).toEqual(forward.messages.map(({ text }) => text).sort());
    for (const line of forward.lines) {
      const other = backward.lines.find(({ id }) => id === line.id);
      expect([other.listTotal, other.systemTotal, other.netTotal]).toEqual([
        line.listTotal,
        line.systemTotal,
        line.netTotal,
      ]);
      const leftovers = forward.adjustments.length * line.charges.flatMap(({ segments }) => segments).length;
      expect(Math.abs(Number(minor(other.finalTotal) - minor(line.finalTotal)))).toBeLessThanOrEqual(leftovers);
    }
  });
});
