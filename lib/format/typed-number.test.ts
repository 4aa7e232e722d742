import { expect, test } from "vitest";
import { readTypedNumber } from "./typed-number";

test.each([
  ["1.234,5", "de-DE", "1234.5"],
  ["1 234,5", "fr-FR", "1234.5"],
  ["0,125", "de-DE", "0.125"],
  ["1,234.50", "en-US", "1234.50"],
  ["0.125", "en-US", "0.125"],
  ["-.5", "en-US", "-0.5"],
  ["12,34,567", "en-IN", "1234567"],
  ["1’234.5", "de-CH", "1234.5"],
])("%s in %s is %s", (text, locale, value) => {
  expect(readTypedNumber(text, locale)).toEqual({ kind: "number", value });
});

test.each([
  ["1.234", "de-DE", ["1234", "1.234"]],
  ["0.125", "de-DE", ["0.125"]],
  ["13,75", "en-US", ["13.75"]],
])("%s in %s is asked about", (text, locale, readings) => {
  expect(readTypedNumber(text, locale)).toEqual({ kind: "ambiguous", readings });
});

test.each(["", "abc", "1,2,3", "1e5", "-", "1.2.3"])("%j is no number", (text) => {
  expect(readTypedNumber(text, "en-US")).toEqual({ kind: "invalid" });
});
