import { expect, test } from "vitest";
import { discountToType, readAmount, readDiscount } from "./typed-values";

const US = { locale: "en-US", currency: "USD" };
const GERMAN = { locale: "de-DE", currency: "EUR" };

test.each([
  ["10", US, { unit: "percent", value: "10" }],
  ["12,5 %", GERMAN, { unit: "percent", value: "12.5" }],
  ["$1,200.50", US, { unit: "amount", value: "1200.50" }],
  ["50 eur", GERMAN, { unit: "amount", value: "50" }],
  [" ", US, null],
])("the discount %j", (text, notation, value) => {
  expect(readDiscount(text, notation, "percent")).toEqual({ value });
  expect(readDiscount(discountToType(value ?? undefined, notation), notation, "amount")).toEqual({ value });
});

test.each(["€50", "%", "$", "$10%", "ten"])("%j is no discount on a quote in dollars", (text) => {
  expect(readDiscount(text, US, "percent").doubt).toMatch(/not a number/);
});

test("an ambiguous amount is asked about, and keeps its unit", () => {
  expect(readDiscount("1.500 €", GERMAN, "percent").choices).toEqual(["1500 EUR", "1,500 EUR"]);
  expect(readAmount("1.234,5 €", GERMAN)).toEqual({ value: "1234.5" });
});
