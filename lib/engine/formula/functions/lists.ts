import { entryOf } from "../../collections";
import { Ratio, sumRatios } from "../../money/ratio";
import { divide } from "../operators";
import {
  bounded,
  boundedText,
  compare,
  fieldOf,
  fromBoolean,
  toKeyText,
  toList,
  toNumber,
  toText,
  type Value,
} from "../values";
import type { FormulaFunction } from "./definition";

function itemsOf(list: Value, field: Value | undefined): Value[] {
  return field === undefined ? toList(list) : toList(list).map((item) => fieldOf(item, toKeyText(field)));
}

// A list of lines is made anew whenever its lines change, so a rule that sums it on every line stays linear.
const sums = new WeakMap<Value[], Map<string, Ratio>>();

function total(list: Value, field: Value | undefined): Ratio {
  const byField = entryOf(sums, toList(list), () => new Map<string, Ratio>());
  return entryOf(byField, toKeyText(field ?? ""), () => bounded(sumRatios(itemsOf(list, field), toNumber)));
}

export const LIST_FUNCTIONS: FormulaFunction[] = [
  {
    name: "COUNT",
    params: ["list"],
    help: "How many items the list has.",
    example: "COUNT(line_items)",
    run: ([list]) => Ratio.of(toList(list).length),
  },
  {
    name: "SUM",
    params: ["list", "field?"],
    help: "The sum of the items, or of that field of each.",
    example: 'SUM(line_items, "cpq_net_total_price")',
    refers: [undefined, "field"],
    run: ([list, field]) => total(list, field),
  },
  {
    name: "AVG",
    params: ["list", "field?"],
    help: "The average of the items, or of that field of each.",
    example: 'AVG(line_items, "cpq_quantity")',
    refers: [undefined, "field"],
    run: ([list, field]) => divide(total(list, field), Ratio.of(toList(list).length)),
  },
  {
    name: "IN",
    params: ["value", "list"],
    help: "True when the list, such as a multi-picklist, holds the value.",
    example: 'IN("rep", cpq_roles)',
    run: ([value, list]) => fromBoolean(toList(list).some((item) => compare(item, value) === 0)),
  },
  {
    name: "JOIN",
    params: ["list", "separator?", "field?"],
    help: "The items, or that field of each, as one text.",
    example: 'JOIN(line_items, " + ", "cpq_code")',
    refers: [undefined, undefined, "field"],
    run: ([list, separator = ", ", field]) =>
      itemsOf(list, field).reduce<string>(
        (text, item, i) => boundedText(text + (i ? toText(separator) : "") + toText(item)),
        "",
      ),
  },
];
