import { Decimal } from "decimal.js";
import { LIMITS } from "../limits";
import { memoize } from "../memoize";
import { powerOfTen, Ratio, scaledText } from "../money/ratio";
import { FormulaFailure } from "./errors";

/** A line, the quote, or a compound input. */
export interface FormulaObject {
  field(name: string): Value | undefined;
  /** The fields that say what it holds, costs left out. */
  names(): string[];
}

/** A key/value object is text in JSON, as the vendor defines it. */
export type Value = Ratio | string | Value[] | FormulaObject;

/** What ROUND gives: a number that keeps its decimals when it becomes text. */
export class Rounded extends Ratio {
  constructor(
    scaled: bigint,
    readonly decimals: number,
  ) {
    super(scaled, powerOfTen(decimals));
  }
}

const Approximate = Decimal.clone({ precision: 40, rounding: Decimal.ROUND_HALF_UP });
const SHOWN_DIGITS = 15;
const CEILING = powerOfTen(LIMITS.formulaMagnitude);
const NUMBER = new RegExp(`^\\s*[-+]?(\\d{1,${LIMITS.formulaMagnitude}}(\\.\\d{0,100})?|\\.\\d{1,100})\\s*$`);

export function approximate(number: Ratio): Decimal {
  return new Approximate(number.numerator.toString()).div(number.denominator.toString());
}

export function fromApproximate(number: Decimal): Ratio {
  if (number.isNaN()) throw new FormulaFailure("the result is not a number");
  if (!number.isFinite() || number.e >= LIMITS.formulaMagnitude) throw new FormulaFailure("the result is too large");
  return number.e < -LIMITS.formulaMagnitude ? Ratio.ZERO : Ratio.parse(number.toFixed());
}

/** Numbers stay exact until a fraction grows unwieldy; then it is cut to 40 digits. */
export function bounded(number: Ratio): Ratio {
  const { numerator, denominator } = number;
  // Arithmetic may hand an operand back as it is, and its result must not keep ROUND's decimals.
  if (number instanceof Rounded) return bounded(new Ratio(numerator, denominator));
  return numerator < CEILING && -numerator < CEILING && denominator < CEILING
    ? number
    : fromApproximate(approximate(number));
}

export function boundedText(text: string): string {
  if (text.length > LIMITS.formulaTextLength)
    throw new FormulaFailure(`the text is longer than ${LIMITS.formulaTextLength} characters`);
  return text;
}

export function fromBoolean(truth: boolean): Ratio {
  return truth ? Ratio.ONE : Ratio.ZERO;
}

export function fromJson(value: unknown): Value {
  if (typeof value === "string") return value;
  if (typeof value === "number") return bounded(Ratio.parse(new Decimal(value).toFixed()));
  if (typeof value === "boolean") return fromBoolean(value);
  if (Array.isArray(value)) return value.map(fromJson);
  if (typeof value !== "object" || value === null) return "";
  if ("key" in value && "value" in value) return JSON.stringify({ key: value.key, value: value.value });
  const parts = new Map(Object.entries(value));
  return { field: (name) => fromJson(parts.get(name)), names: () => [...parts.keys()] };
}

function readPair(value: Value): { key: Value; value: Value } | undefined {
  if (typeof value !== "string" || !value.startsWith("{")) return undefined;
  let pair: Record<string, unknown>;
  try {
    pair = JSON.parse(value);
  } catch {
    return undefined;
  }
  const plain = (part: unknown): Value =>
    typeof part === "object" || part === Infinity || part === -Infinity ? "" : fromJson(part);
  return "key" in pair && "value" in pair ? { key: plain(pair.key), value: plain(pair.value) } : undefined;
}

export function keyOf(value: Value): Value {
  return readPair(value)?.key ?? value;
}

export function shownValueOf(value: Value): Value {
  return readPair(value)?.value ?? value;
}

const numberInText = memoize((text: string): Ratio | null =>
  NUMBER.test(text) ? Ratio.parse(text.trim().replace("+", "")) : null,
);

export function readNumber(value: Value): Ratio | undefined {
  if (value instanceof Ratio) return value;
  return typeof value === "string" && value.length < 256 ? (numberInText(value) ?? undefined) : undefined;
}

export function toNumber(value: Value): Ratio {
  if (value instanceof Ratio) return value;
  const key = keyOf(value);
  const number = key === "" ? Ratio.ZERO : readNumber(key);
  if (!number)
    throw new FormulaFailure(
      `${typeof key === "string" ? `"${key.slice(0, 40)}"` : "a list or a line"} is not a number`,
    );
  return number;
}

export function toWhole(value: Value, what: string, limit: number): number {
  const number = toNumber(value);
  const whole = Number(number.floor());
  if (!number.isWhole() || Math.abs(whole) > limit) {
    throw new FormulaFailure(`${what} must be a whole number no larger than ${limit}, not ${toText(number)}`);
  }
  return whole;
}

/** What a person reads. A key/value object shows its value. */
export function toText(value: Value): string {
  const shown = shownValueOf(value);
  if (typeof shown === "string") return shown;
  if (shown instanceof Rounded) return scaledText(shown.numerator, shown.decimals);
  if (shown instanceof Ratio) return approximate(shown).toSignificantDigits(SHOWN_DIGITS).toFixed();
  if (Array.isArray(shown)) return boundedText(shown.map(toText).join(", "));
  throw new FormulaFailure("a line or a compound input is not text; name one of its fields");
}

/** Text to look something up by. A key/value object gives its key. */
export function toKeyText(value: Value): string {
  return toText(keyOf(value));
}

export function toBoolean(value: Value): boolean {
  if (value instanceof Ratio) return !value.isZero();
  const key = keyOf(value);
  if (key instanceof Ratio) return !key.isZero();
  return Array.isArray(key) ? key.length > 0 : key !== "" && key !== "0";
}

export function toList(value: Value): Value[] {
  if (Array.isArray(value)) return value;
  return value === "" ? [] : [value];
}

export function fieldOf(value: Value, name: string): Value {
  const isObject = typeof value === "object" && "field" in value;
  const field = isObject ? value.field(name) : name === "key" || name === "value" ? readPair(value)?.[name] : undefined;
  if (field !== undefined) return field;
  if (value === "") return "";
  throw new FormulaFailure(`there is no field "${name}" here`);
}

/** Negative, zero or positive. Two values that read as numbers compare as numbers; others as text, ignoring case. */
export function compare(left: Value, right: Value): number {
  if (left instanceof Ratio && right instanceof Ratio) return left.compare(right);
  const [a, b] = [keyOf(left), keyOf(right)];
  const [x, y] = [readNumber(a), readNumber(b)];
  if ((x || a === "") && (y || b === "")) return (x ?? Ratio.ZERO).compare(y ?? Ratio.ZERO);
  if (a === b) return 0;
  const [first, second] = [toText(a).toLowerCase(), toText(b).toLowerCase()];
  return first < second ? -1 : first > second ? 1 : 0;
}
