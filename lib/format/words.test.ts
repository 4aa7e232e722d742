import { expect, test } from "vitest";
import { createFormat } from "./format";
import { counted, firstFew, fitName, someOf } from "./words";

test("a count is in the reader's notation, with its noun's number", () => {
  const format = createFormat("de-DE", "UTC");
  expect([0, 1, 2000].map((count) => counted(format, count, "row"))).toEqual(["0 rows", "1 row", "2.000 rows"]);
  expect(counted(format, 2, "test holds", "tests hold")).toBe("2 tests hold");
});

test("a list says how many it leaves out, and only then", () => {
  expect(firstFew(["a", "b", "c"], 2)).toEqual(["a", "b", "and 1 more"]);
  expect([someOf(["a", "b", "c"], 2), someOf(["a", "b"], 2)]).toEqual(["a, b and 1 more", "a, b"]);
});

test("a name keeps a last character that fits whole", () => {
  expect(fitName("🚀".repeat(101))).toBe("🚀".repeat(100));
  expect(fitName(`a${"🚀".repeat(100)}`)).toBe(`a${"🚀".repeat(99)}`);
});
