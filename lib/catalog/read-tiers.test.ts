import { expect, test } from "vitest";
import { tierCurve } from "@/lib/engine/editing/tier-curve";
import { likelyColumns, readTiers } from "./read-tiers";

const read = (text, more = {}) =>
  readTiers(text, { columns: likelyColumns(text), decimalMark: ".", step: "1", ...more });
const TIERS = [
  { upTo: "50", price: "10", flatFee: "0" },
  { upTo: undefined, price: "8.50", flatFee: "0" },
];

test.each([
  "From\tTo\tPrice\r\n1\t50\t$10\r\n51\t\t$8.50\r\n",
  "0\t50\t10\n50\tunlimited\t8.50",
  "Up to\tPrice\n50\t10\n\t8.50",
  "Quantity\tPrice\n1–50\t10\n51+\t8.50",
  "1;10\n\n51;8.50 USD",
])("%j is read as two tiers", (text) => {
  expect(read(text)).toEqual({ tiers: TIERS });
});

test.each([
  ["1\t50\t10\n60\t100\t8", "Row 2: it starts at 60, which leaves a gap after 50."],
  ["From\tTo\tPrice\n1\t50\t10\n40\t100\t8", "Row 3: it starts at 40, inside the tier that runs to 50."],
  ["50\t13,75", "Row 1: “13,75” is not a number with “.” as its decimal mark."],
  ["50\t10\n20\t8", "Row 2: bounds must rise, but 20 follows 50."],
  ["1\t\t10\n51\t100\t8", "Row 1: only the last tier may be without an upper bound."],
])("%j is refused", (text, fault) => {
  expect(read(text)).toEqual({ tiers: [], fault });
});

test("a decimal comma is read when chosen", () => {
  expect(read("1.000\t13,75 €", { decimalMark: "," }).tiers).toEqual([{ upTo: "1000", price: "13.75", flatFee: "0" }]);
});

test("the curve points out where buying more costs less", () => {
  expect(tierCurve("volume", TIERS, "1", "USD").drops).toEqual([
    { before: { quantity: "50", total: "500.00" }, after: { quantity: "51", total: "433.50" } },
  ]);
  expect(tierCurve("volume", TIERS, "10", "USD").drops).toEqual([]);
  expect(tierCurve("tiered", TIERS, "1", "USD")).toMatchObject({
    drops: [],
    points: [{ total: "10.00" }, { total: "500.00" }, { total: "508.50" }, { quantity: "75", total: "712.50" }],
  });
});
