import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { compileCatalog, priceCart } from "@/lib/engine";
import { cartSchema } from "@/lib/engine/schema/cart";
import { catalogWith } from "@/test/support/catalogs";
import { OFFER_CART, OFFER_PRODUCTS, partOf, wordText } from "@/test/support/documents";
import { inspectFile } from "../inspect-file";
import { mergeData } from "../variables/merge-data";
import { blankData, variableGroups } from "../variables/variable-list";
import { mergeExcel } from "./merge-excel";
import { mergeWord } from "./merge-word";
import { OfficePackage } from "./office-package";
import { MergeScope } from "./placeholders";
import { paragraph, table, writeWord } from "./write-word";

const template = {
  name: "T",
  attributes: [
    { name: "po", type: "text" },
    { name: "site", type: "compound", compoundType: "address" },
    { name: "plan", type: "picklist", choices: [{ key: "g", value: "Gold" }] },
    { name: "secret", type: "computed", valueFormula: "cpq_margin" },
  ],
  outputs: [
    { name: "half", formula: "cpq_net_total_price / 2" },
    { name: "profit", formula: "cpq_margin" },
  ],
};
const catalog = compileCatalog(catalogWith(OFFER_PRODUCTS, { templates: [template] }));

function dataFor(more = {}) {
  const fields = { po: "007", plan: "g", site: { street: "1 Quay", city: "Cork" } };
  const cart = cartSchema.parse({ ...OFFER_CART, validFrom: "2026-02-03", fields, ...more });
  const parties = { company: { name: "Fernhill Tools", locale: "en-US", timeZone: "UTC" } };
  return mergeData({ catalog, cart, result: priceCart(catalog, cart), parties }, "Sent");
}
const scopeFor = (more = {}) => new MergeScope(dataFor(more), "en-US");
const docx = (body, header = "", footer = "") => writeWord({ body, header, footer });
const merged = (file, more = {}) => mergeWord(new OfficePackage("t", file), scopeFor(more));
const runs = (...texts) => `<w:p>${texts.map((text) => `<w:proofErr/><w:r><w:t>${text}</w:t></w:r>`).join("")}</w:p>`;
const inspect = (content) => inspectFile({ name: "t", content, variables: blankData(catalog.source) });

describe("Word", () => {
  test("fills tags that Word has split and curled, in headers and footers too", () => {
    const split = runs("From [q.", "cpq_eff", "_date;frm=‘mm/", "dd/yyyy’", "] for [", "q.cpq_name] only");
    const file = merged(docx(split, split, runs("[q.cpq_total;frm=“$ 0,000.00”]")));
    expect(wordText(file)).toEqual(["From 02/03/2026 for Workspace rollout only"]);
    expect(wordText(file, "header1")).toEqual(wordText(file));
    expect(wordText(file, "footer1")).toEqual(["$ 5,670.00"]);
  });

  test("a tag reads the same wherever it is split", () => {
    const text = "a [q.cpq_total;frm='0,000.00'][q.po] z";
    for (let at = 1; at < text.length; at++) {
      expect(wordText(merged(docx(runs(text.slice(0, at), text.slice(at)))))).toEqual(["a 5,670.00007 z"]);
      expect(wordText(merged(docx(runs(text.slice(0, at), ...text.slice(at)))))).toEqual(["a 5,670.00007 z"]);
    }
  });

  test("repeats a row for each line and option, without optional lines", () => {
    const row = [
      "[line_items.#]. [line_items.cpq_name;block=tbs:row]",
      "[line_items.cpq_net_total_price;frm='$ 0,000.00']",
      "[line_items.half]",
    ];
    expect(wordText(merged(docx(table([["Item", "Net", "Half"], row]))))).toEqual([
      ...["Item", "Net", "Half"],
      ...["1. Platform", "$ 4,770.00", "2385.00"],
      ...["2. Analytics", "$ 900.00", "450.00"],
    ]);
  });

  test("repeats two rows together, and paragraphs inside a row", () => {
    const rows = [
      ["Head"],
      ["[line_items.cpq_code;block=tbs:row+tbs:row]"],
      ["with [line_items.extras.cpq_name;block=tbs:p]"],
    ];
    expect(wordText(merged(docx(table(rows))))).toEqual(["Head", "PLAT", "with Analytics", "ANA", ""]);
  });

  test("two rows of one list take turns", () => {
    const rows = [["odd [all_lines.cpq_code;block=tbs:row]"], ["even [all_lines.cpq_code;block=tbs:row]"], ["end"]];
    expect(wordText(merged(docx(table(rows))))).toEqual(["odd PLAT", "even ANA", "end"]);
  });

  test("reads paths, inputs and parts, and leaves other brackets alone", () => {
    const texts = [
      "[q.line_items[0].extras[0].cpq_quantity]",
      "[line_items.0.cpq_code]",
      "[q.site.city] [q.plan]",
      "[Sign] [www.example.com]",
      "[q.cpq_desc;ifempty='none']",
    ];
    const file = merged(docx([...texts, "Gone [contact.name;magnet=tbs:p]"].map((text) => paragraph(text)).join("")));
    expect(wordText(file)).toEqual(["5", "PLAT", "Cork Gold", "[Sign] [www.example.com]", "none"]);
  });

  test("users' text stays text", () => {
    const name = "</w:t> & [q.cpq_total] $& \u0007\nnext";
    expect(wordText(merged(docx(paragraph("[q.cpq_name]")), { name }))).toEqual(["</w:t> & [q.cpq_total] $& \nnext"]);
  });

  test("no cost and no note is within reach, not even by printing a whole record", () => {
    const file = merged(
      docx(paragraph("[q.cpq_cost][q.secret][line_items.profit][line_items.cpq_margin]|[q.line_items] [q;noerr]")),
    );
    const [text] = wordText(file);
    expect(text).toMatch(/^\|.*Platform/);
    expect(text).not.toMatch(/1604\.4|3165\.6|4065\.6|13\.37|Would have/);
  });

  test("a table that loses all its rows goes too", () => {
    expect(partOf(merged(docx(table([["[changed_lines.name;block=tbs:row]"]]))), "word/document.xml")).not.toContain(
      "<w:tbl>",
    );
  });
});

function xlsx(rows, after = "", shared = []) {
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="urn:r"';
  const parts = {
    "xl/workbook.xml": `<workbook ${main}><sheets><sheet name="My quote" r:id="a"/></sheets><definedNames><definedName name="area">'My quote'!$A$1:$C$3</definedName></definedNames></workbook>`,
    "xl/_rels/workbook.xml.rels":
      '<Relationships><Relationship Id="a" Target="worksheets/sheet1.xml"/></Relationships>',
    "xl/sharedStrings.xml": `<sst ${main}>${shared.map((text) => `<si>${text}</si>`).join("")}</sst>`,
    "xl/worksheets/sheet1.xml": `<worksheet ${main}><sheetData>${rows.map((cells) => `<row>${cells}</row>`).join("")}</sheetData>${after}</worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
const cell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;

function cellsOf(file) {
  const found = partOf(file, "xl/worksheets/sheet1.xml").matchAll(/<c [^>]*?r="(\w+)"[^>/]*>(.*?)<\/c>/g);
  const read = (xml) => (xml.startsWith("<v>") ? Number : String)(xml.replace("<f>", "ƒ ").replace(/<[^>]+>/g, ""));
  return Object.fromEntries([...found].map(([, at, xml]) => [at, read(xml)]));
}

describe("Excel", () => {
  const sheet = xlsx(
    [
      cell("[q.cpq_name]") + cell("[q.po]") + cell("[q.cpq_eff_date;ope=tbs:date]"),
      `<c t="s"><v>0</v></c>${cell("[line_items.cpq_net_total_price]")}<c><f>B2/$B$3</f><v>9</v></c>`,
      `${cell("Sum")}<c><f t="shared" si="0" ref="B3:C3">SUM(B2:B2)+LOG10(1)+LEN("B3")</f></c><c><f t="shared" si="0"/></c>`,
    ],
    '<mergeCells count="2"><mergeCell ref="D2:E2"/><mergeCell ref="D3:E3"/></mergeCells><headerFooter><oddFooter>[q.cpq_name]</oddFooter></headerFooter>',
    ["<r><t>[line_items.cpq</t></r><r><t>_name;block=tbs:row]</t></r>"],
  );

  test("repeats rows, keeps numbers as numbers and text as text, and moves formulas along", () => {
    const file = mergeExcel(new OfficePackage("t", sheet), scopeFor({ name: "=1+1&F" }));
    expect(cellsOf(file)).toEqual({
      ...{ A1: "=1+1&amp;F", B1: "007", C1: 46056 },
      ...{ A2: "Platform", B2: 4770, C2: "ƒ B2/$B$4" },
      ...{ A3: "Analytics", B3: 900, C3: "ƒ B3/$B$4" },
      ...{ A4: "Sum", B4: 'ƒ SUM(B2:B3)+LOG10(1)+LEN("B3")', C4: 'ƒ SUM(C2:C3)+LOG10(1)+LEN("B3")' },
    });
    const xml = partOf(file, "xl/worksheets/sheet1.xml");
    expect([...xml.matchAll(/mergeCell ref="(.*?)"/g)].map(([, range]) => range)).toEqual(["D2:E2", "D3:E3", "D4:E4"]);
    expect(xml).toContain("<oddFooter>=1+1&amp;&amp;F</oddFooter>");
    expect(partOf(file, "xl/workbook.xml")).toContain("'My quote'!$A$1:$C$4");
  });

  test("a draft's banner pushes all down, and an empty list leaves a blank row", () => {
    const cells = cellsOf(mergeExcel(new OfficePackage("t", sheet), scopeFor({ lines: [] }), "DRAFT"));
    expect(cells).toMatchObject({ A1: "DRAFT", A2: "Workspace rollout", C3: "ƒ B3/$B$4", A4: "Sum" });
    expect(cells.A3).toBeUndefined();
  });
});

describe("uploads", () => {
  test("every listed variable is known at upload and has a value in a document", async () => {
    const paths = variableGroups(catalog.source).flatMap(({ roots, names, repeats }) =>
      [...names.keys()].map((name) => `${roots[0]}${repeats ? ".0" : ""}.${name}`),
    );
    expect((await inspect(docx(paths.map((path) => paragraph(`[${path}]`)).join("")))).findings).toEqual([]);
    const scope = scopeFor();
    const missing = paths.filter(
      (path) => !path.startsWith("changed_lines") && scope.read(path.split(".")) === undefined,
    );
    expect(missing).toEqual(["line_items.0.profit"]);
  });

  test("lists what will not be filled in", async () => {
    const texts = [
      "[q.cpq_nmae]",
      "[acct.name]",
      "[q.cpq_margin]",
      "[taxes.name]",
      "[charges.type;block=tbs:row]",
      "[q.po;onformat=x]",
      "[q.po;frm='0.00]",
      "[q.po] [Sign]",
    ];
    const { findings } = await inspect(docx(texts.map((text) => paragraph(text)).join("")));
    expect(findings.map(({ placeholder, problem }) => `${placeholder} ${problem}`)).toEqual([
      "[q.cpq_nmae] There is no such variable, so this is left empty.",
      "[acct.name] Nothing is named acct, so this is printed as it stands.",
      "[q.cpq_margin] Costs and margins never appear in documents.",
      "[taxes.name] Only the first item is printed. Add ;block=tbs:row to repeat the row.",
      "[charges.type;block=tbs:row] It names a row, but stands in no table.",
      "[q.po;onformat=x] “onformat” is not supported, and is ignored.",
      "[q.po;frm='0.00] This cannot be read. Check its brackets, quotes and spaces.",
    ]);
  });

  const sound = docx(paragraph("x"));
  const withPart = (name, content) => zipSync({ ...unzipSync(sound), [name]: content });
  const linked =
    '<Relationships><Relationship Type="x/image" Target="logo.png" TargetMode="External"/></Relationships>';
  test.each([
    ["is empty", () => new Uint8Array()],
    ["is not a Word (.docx), Excel (.xlsx) or PDF file", () => strToU8("name,price")],
    ["is not a Word or Excel file", () => zipSync({ "a.txt": strToU8("a") })],
    ["old .doc or .xls format", () => Buffer.from("d0cf11e0a1b11ae1", "hex")],
    ["is damaged", () => sound.slice(0, 400)],
    ["is damaged", () => withPart("word/document.xml", strToU8("<a><b></a>"))],
    ["is damaged", () => strToU8("%PDF-1.7 and no more")],
    ["holds macros", () => withPart("[Content_Types].xml", strToU8("<Types>macroEnabled</Types>"))],
    ["links to an outside file, logo.png", () => withPart("word/_rels/document.xml.rels", strToU8(linked))],
    [
      "unpacks to more than the limit of 50 MB",
      () => withPart("word/media/big.bin", [new Uint8Array(51 * 1024 * 1024), { level: 1 }]),
    ],
  ])("refuses a file that %s", async (message, make) => {
    await expect(inspect(make())).rejects.toThrow(message);
  });
});
