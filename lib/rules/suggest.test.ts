import fc from "fast-check";
import { expect, test } from "vitest";
import { checkFormula } from "@/lib/engine";
import { Phase } from "@/lib/engine/formula/phase";
import { catalogSchema } from "@/lib/engine/schema/catalog";
import { QUOTE_SITE, WHERE_SITE } from "@/lib/engine/variables/vocabulary";
import { catalogWith } from "@/test/support/catalogs";
import { readCursor } from "./formula-cursor";
import { catalogFrom, outlineOf } from "./outline";
import { suggest } from "./suggest";
import { variableName } from "./variable-name";

const attributes = [
  { name: "ship_to", type: "compound", compoundType: "address" },
  { name: "tier", type: "picklist", choices: ["gold", { key: 2, value: "Silver" }] },
];
const products = [
  {
    code: "D-1",
    name: "Desk",
    price: { listPrice: "1", fields: { rating: "A" } },
    attributes: [{ name: "colour", type: "text" }],
  },
  { code: "L-1", name: "Lamp" },
];
const whole = catalogSchema.parse(catalogWith(products, { templates: [{ name: "Standard", attributes }] }));
const catalog = catalogFrom(JSON.parse(JSON.stringify(outlineOf(whole))));

const names = (source, more = {}) =>
  suggest({ catalog, site: QUOTE_SITE, kind: "formula", ...more }, source, source.length)?.suggestions.map(
    ({ name }) => name,
  );

test("the outline knows every name that the whole catalog does", () => {
  expect(
    checkFormula(catalog, WHERE_SITE, 'rating & colour & ship_to.city & HAS_PROD("L-1") & QTY("line_items")'),
  ).toEqual([]);
});

test("only what is known at the site is offered", () => {
  expect(names("1 + c")).toEqual(expect.arrayContaining(["cpq_total", "tier", "PROD_NET_PRICE"]));
  const early = names("c", { site: { subject: "line", phase: Phase.configuration } });
  expect(early).toContain("cpq_quantity");
  expect(early).not.toContain("cpq_total");
  expect(early).not.toContain("PROD_NET_PRICE");
});

test("a text is completed by what belongs there", () => {
  expect(names('HAS_PROD("des')).toEqual(["D-1"]);
  expect(names('IF(1, HAS_CAT("')).toEqual(["All"]);
  expect(names('PROD_QTY(JOIN(cpq_roles, ","), "')).toEqual(["line_items"]);
  expect(names('tier = "')).toEqual(["gold", "2"]);
  expect(names('cpq_price_book <> "')).toEqual(["Main"]);
  expect(names('cpq_name & "')).toEqual([]);
});

test("a dot is followed by parts or a line's fields", () => {
  expect(names("ship_to.c")).toEqual(["street", "city", "region", "postal_code", "country"]);
  expect(names("line_items[0].")).toEqual(expect.arrayContaining(["cpq_quantity", "colour"]));
});

test("in a text, only a placeholder is a formula", () => {
  expect(names("Total: cpq", { kind: "wording" })).toBeUndefined();
  expect(names('${"}"} and ${cpq', { kind: "wording" })).toContain("cpq_total");
  expect(names("${cpq_total} cpq", { kind: "wording" })).toBeUndefined();
});

test("help is for the innermost call and its argument", () => {
  const source = "IF(MAX(1, 2) > 1, (3 + ";
  expect(readCursor(source, "formula", source.length).call).toMatchObject({ definition: { name: "IF" }, argument: 1 });
});

test("any text at any position gives a start at or before it", () => {
  const pieces = fc.constantFrom(
    "(",
    ")",
    '"',
    "'",
    ".",
    ",",
    "${",
    "}",
    "=",
    "]",
    "this",
    "constructor",
    "HAS_PROD",
    " ",
  );
  fc.assert(
    fc.property(fc.array(pieces), fc.nat(), fc.constantFrom("formula", "wording"), (parts, at, kind) => {
      const source = parts.join("");
      const position = at % (source.length + 1);
      expect(suggest({ catalog, site: QUOTE_SITE, kind }, source, position)?.start ?? 0).toBeLessThanOrEqual(position);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a label gives a name that formulas can use", () => {
  expect(["Delivery date", "Café (2nd floor)", "3 year term", "数量"].map(variableName)).toEqual([
    "delivery_date",
    "cafe_2nd_floor",
    "_3_year_term",
    "",
  ]);
});
