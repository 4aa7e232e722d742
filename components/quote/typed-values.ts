import type { Discount } from "@/lib/engine/schema/cart";
import { numberToType, readTypedNumber } from "@/lib/format/typed-number";

/** Why typed text was not taken. Each of `choices` is a text that it may have meant. */
export interface Doubt {
  doubt: string;
  choices?: string[];
}

export type Reading<Value> = { value: Value } | Doubt;

export interface Notation {
  locale: string;
  currency: string;
}

export function mapReading<From, To>(reading: Reading<From>, convert: (value: From) => To): Reading<To> {
  return "value" in reading ? { value: convert(reading.value) } : reading;
}

/** Empty text is null: the choice is taken back. */
export function readNumber(text: string, { locale }: Pick<Notation, "locale">, suffix = ""): Reading<string | null> {
  if (text.trim() === "") return { value: null };
  const read = readTypedNumber(text, locale);
  if (read.kind === "number") return { value: read.value };
  if (read.kind === "invalid")
    return { doubt: `“${text.trim()}” is not a number. Type it like ${numberToType("1234.5", locale)}.` };
  return {
    doubt: `“${text.trim()}” is unclear. Choose what you mean:`,
    choices: read.readings.map((value) => numberToType(value, locale) + suffix),
  };
}

export function currencySign(
  { locale, currency }: Notation,
  currencyDisplay: "symbol" | "narrowSymbol" = "narrowSymbol",
): string {
  const parts = new Intl.NumberFormat(locale, { style: "currency", currency, currencyDisplay }).formatToParts(1);
  return parts.find(({ type }) => type === "currency")?.value ?? currency;
}

function withoutCurrency(text: string, notation: Notation): string | undefined {
  const upper = text.trim().toUpperCase();
  const marks = [notation.currency, currencySign(notation, "symbol"), currencySign(notation)].map((mark) =>
    mark.toUpperCase(),
  );
  const mark = marks.find((other) => upper !== other && (upper.startsWith(other) || upper.endsWith(other)));
  return mark && upper.replace(mark, "");
}

export function readAmount(text: string, notation: Notation): Reading<string | null> {
  return readNumber(withoutCurrency(text, notation) ?? text, notation);
}

/** "10%" is a percent and "$10" an amount. A bare number is in the `usual` unit. */
export function readDiscount(text: string, notation: Notation, usual: Discount["unit"]): Reading<Discount | null> {
  const amount = withoutCurrency(text, notation);
  const percent = /^(.*\S)\s*%$/.exec(text.trim())?.[1];
  const unit = amount !== undefined ? "amount" : percent !== undefined ? "percent" : usual;
  const number = readNumber(amount ?? percent ?? text, notation, unit === "percent" ? "%" : ` ${notation.currency}`);
  return mapReading(number, (value) => (value === null ? null : { unit, value }));
}

export function discountToType(discount: Discount | undefined, { locale, currency }: Notation): string {
  if (!discount) return "";
  return numberToType(discount.value, locale) + (discount.unit === "percent" ? "%" : ` ${currency}`);
}

export function discountHint(notation: Notation): string {
  return `Type 10% for a percent, or ${currencySign(notation)}10 for an amount.`;
}
