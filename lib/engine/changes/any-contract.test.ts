import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { change, contractValue } from "@/test/support/changes";
import { percent } from "@/test/support/pricing";
import { minor, randomCart, randomCatalog, randomDiscount, randomQuantity, totalOf } from "@/test/support/random-carts";
import { compileCatalog, contractAfter, priceCartInput } from "..";
import { parseDay, shiftDate } from "../terms/days";

describe("for any contract", () => {
  const settings = { seed: 20270101, numRuns: 150 };
  const catalogs = randomCatalog.map(compileCatalog);
  const dayIn = (contract, part) =>
    shiftDate(contract.startDate, {
      days: Math.floor(((parseDay(contract.endDate) - parseDay(contract.startDate)) * part) / 100),
    });

  test("an amendment that changes nothing has no delta", () => {
    fc.assert(
      fc.property(catalogs, randomCart, fc.nat(100), (catalog, cart, part) => {
        const contract = contractAfter(catalog, cart);
        const result = change(catalog, contract, dayIn(contract, part));
        expect(new Set(result.lines.map(({ action }) => action))).toEqual(new Set(["NO_UPDATE"]));
        const figures = [result.change, ...result.change.years, ...result.change.lines];
        expect(
          figures
            .flatMap(({ value, mrr, quantity }) => [value.delta, mrr.delta, quantity.delta])
            .filter((delta) => minor(delta) !== 0n),
        ).toEqual([]);
        expect([minor(result.total), result.next.lines]).toEqual([0n, contract.lines]);
      }),
      settings,
    );
  });

  test("the original and all its deltas add up to the final value, to the cent", () => {
    const typed = fc.oneof(
      fc.record({ quantity: randomQuantity }),
      fc.record({ discount: randomDiscount }),
      fc.constant(null),
    );
    const step = fc.record({
      kind: fc.constantFrom("amendment", "amendment", "amendment", "renewal"),
      part: fc.nat(100),
      line: fc.nat(6),
      typed,
      adds: fc.boolean(),
      current: fc.boolean(),
    });
    fc.assert(
      fc.property(
        catalogs,
        randomCart,
        fc.array(step, { maxLength: 4 }),
        fc.nat(100),
        (catalog, cart, steps, endsAt) => {
          let contract = contractAfter(catalog, cart);
          let value = minor(priceCartInput(catalog, cart, "2026-01-01").total);
          const apply = (result) => {
            expect([minor(result.change.value.before), result.change.value.delta]).toEqual([value, result.total]);
            for (const charge of result.lines.flatMap((line) => line.charges))
              expect(totalOf(charge.steps, "amount")).toBe(minor(charge.finalTotal));
            [contract, value] = [result.next, value + minor(result.total)];
            expect(minor(contractValue(contract))).toBe(value);
          };
          steps.forEach(({ kind, part, line, typed, adds, current }, i) => {
            const isSold = contract.lines.some(({ id }) => id === `l${line}`);
            const edit = { ...(isSold && { [`l${line}`]: typed }), ...(adds && { [`new${i}`]: { product: "Seats" } }) };
            const date = kind === "renewal" ? shiftDate(contract.endDate, { days: 1 }) : dayIn(contract, part);
            apply(
              change(catalog, contract, date, edit, {
                kind,
                prices: current ? "current" : "contracted",
                header: { discount: percent("1") },
              }),
            );
          });
          apply(change(catalog, contract, dayIn(contract, endsAt), {}, { kind: "termination", fee: "10" }));
        },
      ),
      settings,
    );
  });
});
