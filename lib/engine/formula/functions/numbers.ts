import { LIMITS } from "../../limits";
import { powerOfTen, Ratio } from "../../money/ratio";
import { FormulaFailure } from "../errors";
import { divide } from "../operators";
import { bounded, Rounded, toNumber, toWhole, type Value } from "../values";
import type { FormulaFunction } from "./definition";

export function round(number: Ratio, decimals: Value): Rounded {
  const digits = toWhole(decimals, "the number of decimals", LIMITS.formulaMagnitude);
  if (digits >= 0) return new Rounded(number.scaled(digits), digits);
  const step = powerOfTen(-digits);
  return new Rounded(number.over(new Ratio(step)).scaled(0) * step, 0);
}

function extreme(args: Value[], pick: (a: Ratio, b: Ratio) => Ratio): Ratio {
  const numbers = args.flat().map(toNumber);
  if (numbers.length === 0) throw new FormulaFailure("the list is empty");
  return numbers.reduce(pick);
}

function toMultiple(number: Value, multiple: Value, whole: (steps: Ratio) => bigint): Ratio {
  const step = toNumber(multiple);
  return step.isZero() ? step : bounded(new Ratio(whole(toNumber(number).over(step))).times(step));
}

export const NUMBER_FUNCTIONS: FormulaFunction[] = [
  {
    name: "ABS",
    params: ["number"],
    help: "The number without its sign.",
    example: "ABS(-4)",
    run: ([number]) => toNumber(number).max(toNumber(number).negated()),
  },
  {
    name: "INT",
    params: ["number"],
    help: "The number rounded down to a whole one.",
    example: "INT(-8.9)",
    run: ([number]) => new Ratio(toNumber(number).floor()),
  },
  {
    name: "ROUND",
    params: ["number", "decimals?"],
    help: "Rounds half away from zero. As text, the result shows that many decimals.",
    example: "ROUND(2.5, 2)",
    run: ([number, decimals = Ratio.ZERO]) => round(toNumber(number), decimals),
  },
  {
    name: "CEILING",
    params: ["number", "multiple?"],
    help: "Rounds up to a multiple, or to a whole number.",
    example: "CEILING(23, 5)",
    run: ([number, multiple = Ratio.ONE]) => toMultiple(number, multiple, (steps) => steps.ceil()),
  },
  {
    name: "FLOOR",
    params: ["number", "multiple?"],
    help: "Rounds down to a multiple, or to a whole number.",
    example: "FLOOR(23, 5)",
    run: ([number, multiple = Ratio.ONE]) => toMultiple(number, multiple, (steps) => steps.floor()),
  },
  {
    name: "MOD",
    params: ["number", "divisor"],
    help: "The remainder of a division, with the sign of the divisor.",
    example: "MOD(-3, 2)",
    run([number, divisor]) {
      const times = new Ratio(divide(toNumber(number), toNumber(divisor)).floor());
      return bounded(toNumber(number).minus(times.times(toNumber(divisor))));
    },
  },
  {
    name: "MAX",
    params: ["number", "..."],
    help: "The largest of the numbers.",
    example: "MAX(1, 7, 3)",
    run: (args) => extreme(args, (a, b) => a.max(b)),
  },
  {
    name: "MIN",
    params: ["number", "..."],
    help: "The smallest of the numbers.",
    example: "MIN(4, 7, 3)",
    run: (args) => extreme(args, (a, b) => a.min(b)),
  },
];
