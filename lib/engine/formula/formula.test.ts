import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cartWith, catalogWith } from "@/test/support/catalogs";
import { checkFormula, compileCatalog, FormulaFailure, quoteFormulas } from "..";
import { QUOTE_SITE } from "../variables/vocabulary";
import { FormulaFault } from "./errors";
import { FUNCTIONS } from "./functions";
import { parseFormula } from "./parse";

const attributes = [
  { name: "size", type: "picklist", choices: [{ key: 2, value: "Large" }], default: 2 },
  { name: "tags", type: "multiPicklist", choices: ["a", "b", "c"], default: ["a", "c"] },
  { name: "ship_to", type: "compound", compoundType: "address", default: { street: "1 Quay", city: "Oslo" } },
  { name: "blank", type: "text" },
  { name: "twice", type: "computed", valueFormula: "size * 2" },
];
const catalog = compileCatalog(
  catalogWith([{ code: "DESK", price: "10" }], { templates: [{ name: "T", attributes }] }),
);
const formulas = quoteFormulas(
  catalog,
  cartWith([{ product: "DESK", quantity: "3" }], { roles: ["rep", "sales usa"], now: "2026-01-01T09:30:00" }),
);

test.each([
  ["=1+2*3", "7"],
  ["2^-2", "0.25"],
  ["2^0.5", "1.4142135623731"],
  ["-50%^2", "0.25"],
  ["10/3*3 = 10", "1"],
  ['1+1 & "x"', "2x"],
  ['"a" & 1 = "A1"', "1"],
  ["1 || 0 && 0", "1"],
  ["!0 + 1", "2"],
  ['"10" > "9"', "1"],
  ['"b" > "A"', "1"],
  ['"" = 0', "1"],
  ['"" + 1', "1"],
  ['IF("0.0", 1, 2)', "1"],
  ["0 && 1/0", "0"],
  ["OR(1, 1/0)", "1"],
  ["true + FALSE", "1"],
  ['"say ""hi"""', 'say "hi"'],
  ["123456789012345678", "123456789012346000"],
  ["round(-2.5)", "-3"],
  ["ROUND(1.005, 2)", "1.01"],
  ["ROUND(2.5, 2) + 0", "2.5"],
  ["ROUND(-0.001, 2)", "0.00"],
  ["MOD(-3, 2)", "1"],
  ["CEILING(2.1) + FLOOR(23, 5)", "23"],
  ['CASE(2, 1, "a", 2, "b", "c")', "b"],
  ['SEARCH("R", "printer", 3)', "7"],
  [`'{"key": 1, "value": "One"}' + 3`, "4"],
  ['IF(KEYVALUE(0, "No"), 1, 2)', "2"],
  ['DATEADD("2024-02-29", 1, "y")', "2025-02-28"],
  ['DATEADD("2026-01-31T23:30:00Z", 45, "i")', "2026-02-01T00:15:00Z"],
  ['DATEADD("2026-01-31 08:00", -2, "w")', "2026-01-17 08:00"],
  ['DATE_FORMAT(NOW(), "dddd d mmm yyyy hh:nn")', "Thursday 1 Jan 2026 09:30"],
  ['NUMBER_FORMAT(-1234567.891, 2, ",", " ")', "-1 234 567,89"],
  ["CURRENCY_FORMAT(-1234.567)", "-$1,234.57"],
  ['CURRENCY_FORMAT(1234.5, "de_DE.UTF-8")', "1.234,50 $"],
  ['CURRENCY_FORMAT(-1234.5672, "en_US", "%=*(#10.2n")', "($********1,234.57)"],
  ['CURRENCY_FORMAT(1234.5, "en_US", "%^!.0n%%")', "1235%"],
  ['ACLMATCH("admin | sales usa & !(intern)")', "1"],
  ['ACLMATCH("a & b", tags)', "0"],
  ['size & ", " & KEY(size) & ", " & twice', "Large, 2, 4"],
  ['IN("C", tags) & COUNT(tags) & COUNT(blank) & JOIN(tags, "+")', "120a+c"],
  ["ship_to.city & this.ship_to.street", "Oslo1 Quay"],
  ['PROD_QTY("desk") & PROD_NET_PRICE("DESK") & HAS_PROD("DESK", "other")', "3300"],
  ['PROD_IN_CAT("desk", "all") & PROD_IN_CAT("DESK", "Other")', "10"],
  ["line_items[0] . cpq_list_unit_price", "10"],
])("%s is %s", (source, value) => {
  expect(formulas.text(source)).toBe(value);
});

test.each([
  ["1/0", "division by zero"],
  ['"ten" * 2', '"ten" is not a number'],
  ["line_items[1].cpq_code", "no item 1"],
  ["9^9^9^9", "too large"],
  ["10^999999999999", "too large"],
  ["(-8)^0.5", "not a number"],
  ["AVG(blank)", "division by zero"],
  ['DATEADD("2026-02-30", 1, "d")', "not a date"],
  ['DATEADD(TODAY(), 999999999, "y")', "no larger than"],
  ['CURRENCY_FORMAT(1, "nowhere at all")', "not a known locale"],
  ['SUM(line_items, "con" & "structor")', "no field"],
  ["cpq_margin", "Costs and margins cannot be used here"],
])("%s fails: %s", (source, cause) => {
  expect(() => formulas.text(source)).toThrow(cause);
});

test("a } inside a string does not end a placeholder, and only values are protected", () => {
  expect(formulas.expand('<b>${"<}" & 1}</b>', { protect: (value) => value.replace("<", "&lt;") })).toBe(
    "<b>&lt;}1</b>",
  );
});

test.each([
  ["1 +", 3, "ends where a value"],
  ["1 + cpq_totl", 4, "Did you mean cpq_total?"],
  ["constructor", 0, "no variable"],
  ["ROUND()", 0, "ROUND(number, [decimals])"],
  ["NOPE(1)", 0, "no function"],
  ['"open', 0, "no closing quote"],
  ["“a”", 0, "straight quotes"],
  ["cpq_quantity", 0, "belongs to a line"],
  ["line_items[0].nope", 14, "no field"],
  [`${"(".repeat(100)}1${")".repeat(100)}`, 65, "nested at most"],
  ["1".repeat(4001), 4000, "characters long"],
])("%.30s is refused at %i", (source, start, text) => {
  expect(checkFormula(catalog.source, QUOTE_SITE, source)).toMatchObject([
    { severity: "error", start, text: expect.stringContaining(text) },
  ]);
});

test("the editor warns of likely mistakes", () => {
  const warnings = (source, settings) =>
    checkFormula(catalog.source, QUOTE_SITE, source, settings).map(({ text }) => text);
  expect(warnings("line_items_user_discount_subtotal > 10")).toEqual([expect.stringContaining("10% rather than 10")]);
  expect(warnings("IF(cpq_effective_discount > 5%, 15%, 0)", { givesPoints: true })).toEqual([
    expect.stringContaining("in points"),
  ]);
  expect(warnings('HAS_PROD("DSEK")')).toEqual(['The catalog has no product "DSEK".']);
  expect(warnings("cpq_effective_discount > 10%")).toEqual([]);
});

describe("whatever is typed", () => {
  const pieces = [
    "1",
    "0",
    ".5",
    "9^9",
    '"a"',
    '""',
    "'",
    "(",
    ")",
    "[",
    "]",
    ",",
    ".",
    "+",
    "-",
    "*",
    "/",
    "^",
    "%",
    "&",
    "&&",
    "!",
    "=",
    "<",
    " ",
    "this",
    "tags",
    "size",
    "ship_to",
    "line_items",
  ];
  const soup = fc
    .array(fc.constantFrom(...pieces, ...[...FUNCTIONS.keys()].map((name) => `${name}(`)), { maxLength: 12 })
    .map((parts) => parts.join(""));
  const operand = fc.constantFrom(
    "0",
    "-1",
    "2.5",
    "10^99",
    "0.1^99",
    '"a"',
    '""',
    '"%n"',
    "TODAY()",
    '"y"',
    "this",
    "tags",
    "size",
    "ship_to",
    "line_items",
  );
  const call = fc
    .tuple(fc.constantFrom(...FUNCTIONS.keys()), fc.array(operand, { maxLength: 4 }))
    .map(([name, args]) => `${name}(${args})`);
  const operation = fc
    .tuple(operand, fc.constantFrom(..."+-*/^&=<"), operand)
    .map(([a, operator, b]) => `(${a})${operator}(${b})`);
  const settings = { seed: 7, numRuns: 4000 };

  test("the parser answers with an expression or a fault", () => {
    const repeated = fc
      .tuple(fc.constantFrom(...pieces, "1+", "a.", "a["), fc.nat(5000))
      .map(([piece, times]) => piece.repeat(times));
    fc.assert(
      fc.property(
        fc.oneof({ weight: 10, arbitrary: soup }, { weight: 10, arbitrary: fc.string({ unit: "binary" }) }, repeated),
        (source) => {
          const parsed = parseFormula(source);
          expect(parsed instanceof FormulaFault ? parsed.start : parsed.end).toBeLessThanOrEqual(source.length);
        },
      ),
      settings,
    );
  });

  test("running it gives text or a failure in words", () => {
    fc.assert(
      fc.property(fc.oneof(soup, call, call, operation), (source) => {
        try {
          expect(formulas.text(source)).toBeTypeOf("string");
        } catch (error) {
          expect(error).toBeInstanceOf(FormulaFailure);
        }
      }),
      settings,
    );
  });
});
