import { METHOD_WORDS } from "@/lib/catalog/price-words";
import { PRICE_METHODS, type PriceMethod } from "@/lib/engine/schema/price";
import { RECURRENCES, type Recurrence } from "@/lib/engine/schema/product";
import { PERIODS } from "@/lib/engine/terms/recurrence";
import { shownText, squeezed } from "../file/cells";
import { currenciesOf } from "./currencies";
import { type CellReader, SAYS_EMPTY, type Value } from "./reader";

// Other spellings than those of the screens and exports, which are understood too.

const RECURRENCE_SYNONYMS: Record<Recurrence, string[]> = {
  oneTime: ["once", "one-off", "none", "single", "non-recurring", "nrc", "einmalig"],
  perMinute: ["minute"],
  hourly: ["hour", "per hour", "hr"],
  weekly: ["week", "per week"],
  biweekly: ["every two weeks", "fortnightly"],
  semiMonthly: ["twice a month"],
  monthly: ["month", "per month", "mo", "mrc", "monatlich", "mensuel", "mensual"],
  quarterly: ["quarter", "per quarter"],
  halfYearly: ["semi-annual", "semi-annually", "every six months"],
  yearly: ["year", "per year", "yr", "annual", "annually", "per annum", "jährlich", "annuel", "anual"],
};

const METHOD_SYNONYMS: Record<PriceMethod, string[]> = {
  perUnit: ["unit", "each"],
  flatFee: ["flat", "fixed"],
  volume: ["all units"],
  tiered: ["graduated"],
  block: ["stairstep"],
  package: ["pack"],
  related: [],
};

/** The first of each is the one that exports write. */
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

export const readRecurrence = choiceReader(
  RECURRENCES.map((key) => [key, [PERIODS[key].label, key, ...RECURRENCE_SYNONYMS[key]]]),
);
export const readMethod = choiceReader(
  PRICE_METHODS.map((key) => [key, [METHOD_WORDS[key].label, ...METHOD_SYNONYMS[key]]]),
);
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
