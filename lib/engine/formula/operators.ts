import { Ratio } from "../money/ratio";
import { FormulaFailure } from "./errors";
import {
  approximate,
  bounded,
  boundedText,
  compare,
  fromApproximate,
  fromBoolean,
  toNumber,
  toText,
  type Value,
} from "./values";

const LARGEST_EXACT_POWER = 64n;

export function divide(dividend: Ratio, divisor: Ratio): Ratio {
  if (divisor.isZero()) throw new FormulaFailure("division by zero");
  return bounded(dividend.over(divisor));
}

function power(base: Ratio, exponent: Ratio): Ratio {
  if (exponent.isNegative() && base.isZero()) throw new FormulaFailure("division by zero");
  const whole = exponent.floor();
  const size = whole < 0n ? -whole : whole;
  if (!exponent.isWhole() || size > LARGEST_EXACT_POWER)
    return fromApproximate(approximate(base).pow(approximate(exponent)));
  const raised = new Ratio(base.numerator ** size, base.denominator ** size);
  return whole < 0n ? divide(Ratio.ONE, raised) : bounded(raised);
}

type Operator = (left: Value, right: Value) => Value;

const equal: Operator = (a, b) => fromBoolean(compare(a, b) === 0);
const unequal: Operator = (a, b) => fromBoolean(compare(a, b) !== 0);

/** `&&` and `||` are not here, because they decide whether to evaluate their right side. */
export const OPERATORS: Record<string, Operator> = {
  "+": (a, b) => bounded(toNumber(a).plus(toNumber(b))),
  "-": (a, b) => bounded(toNumber(a).minus(toNumber(b))),
  "*": (a, b) => bounded(toNumber(a).times(toNumber(b))),
  "/": (a, b) => divide(toNumber(a), toNumber(b)),
  "^": (a, b) => power(toNumber(a), toNumber(b)),
  "&": (a, b) => boundedText(toText(a) + toText(b)),
  "=": equal,
  "==": equal,
  "<>": unequal,
  "!=": unequal,
  "<": (a, b) => fromBoolean(compare(a, b) < 0),
  "<=": (a, b) => fromBoolean(compare(a, b) <= 0),
  ">": (a, b) => fromBoolean(compare(a, b) > 0),
  ">=": (a, b) => fromBoolean(compare(a, b) >= 0),
};
