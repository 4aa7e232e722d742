import { expect, test } from "vitest";
import { splitEvery, withSelection } from "./segments";

const line = (...choices) => ({
  id: "a",
  product: "A",
  segments: choices.map((selected, index) => ({
    startDate: `${2028 + index}-01-01`,
    ...(selected !== undefined && { charges: { Extra: { selected } } }),
  })),
});
const choose = (start, selected, from) =>
  withSelection(start, { type: "Extra", selected, from }).segments.map((segment) => segment.charges?.Extra?.selected);

test("splitting counts each date from the start, so month ends do not drift", () => {
  const { segments } = splitEvery({ id: "a", product: "A" }, 3, { startDate: "2027-08-31", endDate: "2028-08-30" });
  expect(segments.map(({ startDate }) => startDate)).toEqual(["2027-11-30", "2028-02-29", "2028-05-31"]);
});

test("splitting keeps what a segment already says", () => {
  expect(splitEvery(line(true), 12, { startDate: "2027-01-01", endDate: "2029-12-31" })).toEqual(line(true, undefined));
});

test("a removal clears the later choices, and undoing it leaves no trace", () => {
  const from = { startDate: "2028-01-01", selectedBefore: true };
  expect(choose(line(undefined, true, false), false, from)).toEqual([false, undefined, undefined]);
  expect(choose(line(false, undefined), true, from)).toEqual([undefined, undefined]);
});

test("selecting earlier keeps a later removal", () => {
  expect(choose(line(true, false), true)).toEqual([undefined, false]);
});
