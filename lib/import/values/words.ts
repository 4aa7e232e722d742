import type { PriceMethod } from "@/lib/engine/schema/price";
import type { Recurrence } from "@/lib/engine/schema/product";
import { shownText, squeezed } from "../file/cells";
import { currenciesOf } from "./currencies";
import { type CellReader, SAYS_EMPTY, type Value } from "./reader";

// In each list, the first spelling is the one that exports write.

export const RECURRENCE_WORDS: Record<Recurrence, string[]> = {
  oneTime: ["One-time", "once", "one-off", "none", "single", "non-recurring", "nrc", "einmalig"],
  perMinute: ["Per minute", "minute"],
  hourly: ["Hourly", "hour", "per hour", "hr"],
  weekly: ["Weekly", "week", "per week"],
  biweekly: ["Every two weeks", "biweekly", "fortnightly"],
  semiMonthly: ["Twice a month", "semi-monthly"],
  monthly: ["Monthly", "month", "per month", "mo", "mrc", "monatlich", "mensuel", "mensual"],
  quarterly: ["Quarterly", "quarter", "per quarter"],
  halfYearly: ["Half-yearly", "semi-annual", "semi-annually", "every six months"],
  yearly: ["Yearly", "year", "per year", "yr", "annual", "annually", "per annum", "jährlich", "annuel", "anual"],
};

export const METHOD_WORDS: Record<PriceMethod, string[]> = {
  perUnit: ["Per unit", "unit", "each"],
  flatFee: ["Flat fee", "flat", "fixed"],
  volume: ["Volume", "all units"],
  tiered: ["Tiered", "graduated"],
  block: ["Block", "stairstep"],
  package: ["Package", "pack"],
  related: ["Related"],
};

export const ADDRESS_WORDS = {
  billing: ["Billing", "bill to", "invoice"],
  shipping: ["Shipping", "ship to", "delivery"],
};

const YES = [
  "Yes",
  "y",
  "true",
  "1",
  "x",
  "✓",
  "✔",
  "active",
  "taxable",
  "ja",
  "wahr",
  "oui",
  "vrai",
  "sí",
  "verdadero",
];
const NO = ["No", "n", "false", "0", "inactive", "discontinued", "exempt", "nein", "falsch", "non", "faux", "falso"];

function choiceReader(choices: [Value, string[]][]): CellReader {
  const keyOf = (word: string): string => squeezed(word) || word;
  const values = new Map(
    choices.flatMap(([value, words]) => words.map((word): [string, Value] => [keyOf(word), value])),
  );
  const fault = `is not one of: ${choices.map(([, words]) => words[0]).join(", ")}`;
  return (cell) => values.get(keyOf(shownText(cell))) ?? (SAYS_EMPTY.test(shownText(cell)) ? undefined : { fault });
}

export const readRecurrence = choiceReader(Object.entries(RECURRENCE_WORDS));
export const readMethod = choiceReader(Object.entries(METHOD_WORDS));
export const readAddressUse = choiceReader(Object.entries(ADDRESS_WORDS));
export const readYesNo = choiceReader([
  [true, YES],
  [false, NO],
]);

export const PERIOD_IN_HEADER =
  /\b(monthly|quarterly|yearly|annual|weekly|hourly)\b|(\bper |\/ ?)(month|mo|quarter|year|yr|week|hour)\b/i;

/** "Monthly price" and "Price per year" say how the product is billed. */
export function recurrenceInHeader(header: string): Value | undefined {
  const [, adverb, , period] = PERIOD_IN_HEADER.exec(header) ?? [];
  const recurrence = readRecurrence(adverb ?? period ?? "");
  return typeof recurrence === "string" ? recurrence : undefined;
}

export const readText: CellReader = shownText;

export const readCurrency: CellReader = (cell) => {
  const text = shownText(cell);
  const [only, ...others] = currenciesOf(text);
  if (!only) return { fault: "is not a currency code, such as USD" };
  return others.length === 0 ? only : text;
};

/** Codes are kept letter for letter, so one that a spreadsheet has visibly rewritten is refused. */
export const readCode: CellReader = (cell) => {
  const text = shownText(cell);
  const fix = "Format the column as text and enter it again";
  if (typeof cell === "object" && cell.kind === "date") return { fault: `was turned into a date. ${fix}` };
  const rounded =
    typeof cell === "object" ? /^\d{16}/.test(text) && !text.startsWith("0") : /^\d[.,]\d+E\+\d+$/.test(text);
  return rounded ? { fault: `has lost digits in a spreadsheet. ${fix}` } : text.replace(/^'(?=\d+$)/, "");
};
