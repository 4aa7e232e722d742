import { LIMITS } from "../../limits";
import { Ratio } from "../../money/ratio";
import {
  boundedText,
  fromBoolean,
  keyOf,
  shownValueOf,
  toKeyText,
  toNumber,
  toText,
  toWhole,
  type Value,
} from "../values";
import type { FormulaFunction } from "./definition";
import { moneyFormat } from "./money-format";
import { round } from "./numbers";

const NOT_FOUND = "#VALUE!";

function asJson(value: Value): string {
  return value instanceof Ratio ? toText(value) : JSON.stringify(toText(value));
}

export const TEXT_FUNCTIONS: FormulaFunction[] = [
  {
    name: "SEARCH",
    params: ["part", "text", "from?"],
    help: `Where the part begins in the text, counted from 1 and ignoring case. A miss is ${NOT_FOUND}, which is true, so test with CONTAINS.`,
    example: 'SEARCH("n", "printer")',
    run([part, text, from = Ratio.ONE]) {
      const first = toWhole(from, "the place to search from", LIMITS.formulaTextLength);
      const haystack = toText(text).toLowerCase();
      const found =
        first < 1 || first > haystack.length + 1 ? -1 : haystack.indexOf(toText(part).toLowerCase(), first - 1);
      return found < 0 ? NOT_FOUND : Ratio.of(found + 1);
    },
  },
  {
    name: "CONTAINS",
    params: ["text", "part"],
    help: "True when the text holds the part, ignoring case.",
    example: 'CONTAINS("Laser printer", "PRINT")',
    run: ([text, part]) => fromBoolean(toText(text).toLowerCase().includes(toText(part).toLowerCase())),
  },
  {
    name: "NUMBER_FORMAT",
    params: ["number", "decimals?", "point?", "separator?"],
    help: "The number as text, with its thousands separated.",
    example: 'NUMBER_FORMAT(1234.5, 2, ",", ".")',
    run([number, decimals = Ratio.ZERO, point = ".", separator = ","]) {
      const [whole = "", fraction] = toText(round(toNumber(number), decimals)).split(".");
      const grouped = whole.replace(/\B(?=(\d{3})+$)/g, () => toText(separator));
      return boundedText(fraction === undefined ? grouped : grouped + toText(point) + fraction);
    },
  },
  {
    name: "CURRENCY_FORMAT",
    params: ["number", "locale?", "format?"],
    help: 'The number as an amount in the quote\'s currency. The format is that of money_format: "%n" shows the sign and "%i" the code.',
    example: "CURRENCY_FORMAT(1234.5)",
    run: ([number, locale = "", format = "%n"], host) =>
      boundedText(moneyFormat(toNumber(number), host.currency, toKeyText(locale) || "en_US", toText(format))),
  },
  {
    name: "KEYVALUE",
    params: ["key", "value"],
    help: "A key/value object. It is its key in arithmetic and comparisons, and shows its value in text.",
    example: 'KEYVALUE(1, "One") + 3',
    run: ([key, value]) => boundedText(`{"key":${asJson(keyOf(key))},"value":${asJson(value)}}`),
  },
  {
    name: "KEY",
    params: ["object"],
    help: "The key of a key/value object; any other value unchanged.",
    example: 'KEY(KEYVALUE(1, "One"))',
    run: ([object]) => keyOf(object),
  },
  {
    name: "VALUE",
    params: ["object"],
    help: "The value of a key/value object; any other value unchanged.",
    example: 'VALUE(KEYVALUE(1, "One"))',
    run: ([object]) => shownValueOf(object),
  },
];
