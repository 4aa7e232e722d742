import { memoize } from "../../memoize";
import { currencyDecimals } from "../../money/currency";
import { type Ratio, scaledText } from "../../money/ratio";
import { FormulaFailure } from "../errors";

/** `%`, flags, width, `#` digits before the point, `.` digits after it, and `n` for the sign or `i` for the code. */
const SPECIFICATION = /%%|%((?:=.|[\^+(!-])*)(\d{1,3})?(?:#(\d{1,2}))?(?:\.(1?\d))?([in])|%/g;
const DIGIT_PARTS = ["integer", "group", "decimal", "fraction"];

const formatter = memoize((settings: string): Intl.NumberFormat => {
  const [locale, options] = JSON.parse(settings) as [string, Intl.NumberFormatOptions];
  try {
    const tag = locale.replace(/[.@].*/, "").replaceAll("_", "-");
    if (Intl.NumberFormat.supportedLocalesOf(tag).length > 0) return new Intl.NumberFormat(tag, options);
  } catch {
    // A malformed tag is reported like an unknown one.
  }
  throw new FormulaFailure(`"${locale}" is not a known locale`);
});

/** The format language of C's `strfmon`, which PHP offered as `money_format`. */
export function moneyFormat(number: Ratio, currency: string, locale: string, format: string): string {
  return format.replace(
    SPECIFICATION,
    (whole, given = "", width = "0", left?: string, right?: string, style?: string) => {
      if (whole === "%%") return "%";
      if (!style) throw new FormulaFailure(`"${format}" is not a money format, such as "%n" or "%i"`);
      const fill = /=(.)/.exec(given)?.[1] ?? " ";
      const flags: string = given.replace(/=./g, "");
      const decimals = right === undefined ? currencyDecimals(currency) : Number(right);
      const options: Intl.NumberFormatOptions = {
        style: flags.includes("!") ? "decimal" : "currency",
        currency,
        currencyDisplay: style === "i" ? "code" : "symbol",
        useGrouping: flags.includes("^") ? false : "always",
        minimumFractionDigits: decimals,
        maximumFractionDigits: decimals,
      };
      const partsOf = (digits: string): Intl.NumberFormatPart[] =>
        formatter(JSON.stringify([locale, options])).formatToParts(digits as Intl.StringNumericLiteral);
      const digitsOf = (parts: Intl.NumberFormatPart[]): string =>
        parts
          .filter((part) => DIGIT_PARTS.includes(part.type))
          .map((part) => part.value)
          .join("");

      const scaled = number.scaled(decimals);
      const parts = partsOf(scaledText(scaled < 0n ? -scaled : scaled, decimals));
      const digits = digitsOf(parts);
      const padded = left ? digits.padStart(digitsOf(partsOf("1".repeat(Number(left)))).length, fill) : digits;
      const unsigned = parts
        .map((part) => part.value)
        .join("")
        .replace(digits, () => padded)
        .replace(/\s/g, " ");

      const [before, after] = flags.includes("(") ? ["(", ")"] : ["-", ""];
      const blank = (sign: string): string => (left ? " ".repeat(sign.length) : "");
      const signed = scaled < 0n ? before + unsigned + after : blank(before) + unsigned + blank(after);
      return flags.includes("-") ? signed.padEnd(Number(width)) : signed.padStart(Number(width));
    },
  );
}
