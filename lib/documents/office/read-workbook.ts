import type { Element } from "@xmldom/xmldom";
import { columnName, columnNumber, moveReferences, readReference } from "./cell-references";
import { children, descendants, type OfficePackage } from "./office-package";
import { findPlaceholders, type Placeholder } from "./placeholders";

export interface Sheet {
  name: string;
  root: Element;
  rows: Element[];
  /** The parts that hang on the sheet, such as its drawings and tables. */
  attached: string[];
}

export interface Workbook {
  sheets: Sheet[];
  textOf(cell: Element): string;
}

export const HEADERS_AND_FOOTERS = /^(odd|even|first)(Header|Footer)$/;

/** The parts that a part refers to, by the id of the relationship. */
function related(file: OfficePackage, part: string): Map<string, string> {
  const [list] = file.names(new RegExp(`^${part.replace(/[^\w/]/g, "\\$&").replace(/[^/]+$/, "_rels/$&")}\\.rels$`));
  const links = list ? descendants(file.xml(list), "Relationship") : [];
  return new Map(
    links
      .filter((link) => link.getAttribute("TargetMode") !== "External")
      .map((link) => [
        link.getAttribute("Id") ?? "",
        new URL(link.getAttribute("Target") ?? "", `file:///${part}`).pathname.slice(1),
      ]),
  );
}

/** Rows and cells may leave their addresses out, and a shared formula is written once. Moving them needs both in full. */
function spellOut(rows: Element[]): void {
  const shared = new Map<string, { formula: string; at: string }>();
  let number = 0;
  for (const row of rows) {
    number = Number(row.getAttribute("r") ?? number + 1);
    row.setAttribute("r", String(number));
    let column = 0;
    for (const cell of children(row, "c")) {
      const at = cell.getAttribute("r") ?? columnName(column + 1) + number;
      column = columnNumber(readReference(at).column);
      cell.setAttribute("r", at);
      const [formula] = children(cell, "f");
      if (formula?.getAttribute("t") !== "shared") continue;
      const key = formula.getAttribute("si") ?? "";
      const first = shared.get(key) ?? { formula: formula.textContent ?? "", at };
      shared.set(key, first);
      const origin = readReference(first.at);
      formula.textContent = moveReferences(first.formula, (to) => ({
        row: to.fixedRow ? to.row : to.row + number - origin.row,
        column: to.fixedColumn ? to.column : columnName(columnNumber(to.column) + column - columnNumber(origin.column)),
      }));
      for (const name of ["t", "si", "ref"]) formula.removeAttribute(name);
    }
  }
}

/** Formatted text is in runs; a phonetic guide is not part of it. */
function joinedText(holder: Element): string {
  return descendants(holder, "t")
    .filter((text) => text.parentNode?.localName !== "rPh")
    .map((text) => text.textContent)
    .join("");
}

export function readWorkbook(file: OfficePackage): Workbook {
  const parts = related(file, "xl/workbook.xml");
  const strings = file
    .names(/^xl\/sharedStrings\.xml$/)
    .flatMap((name) => descendants(file.xml(name), "si").map(joinedText));
  const sheets = descendants(file.xml("xl/workbook.xml"), "sheet").map((entry): Sheet => {
    const id = [...entry.attributes].find(({ localName }) => localName === "id")?.value;
    const part = parts.get(id ?? "") ?? "";
    const root = file.xml(part).documentElement as Element;
    const rows = children(root, "sheetData").flatMap((data) => children(data, "row"));
    spellOut(rows);
    return { name: entry.getAttribute("name") ?? "", root, rows, attached: [...related(file, part).values()] };
  });
  return {
    sheets,
    textOf: (cell) => (cell.getAttribute("t") === "s" ? (strings[Number(cell.textContent)] ?? "") : joinedText(cell)),
  };
}

/** Every placeholder, and the text that they stand in. */
export function readExcel(file: OfficePackage): { placeholders: Placeholder[]; texts: string[] } {
  const { sheets, textOf } = readWorkbook(file);
  const texts = sheets.flatMap(({ root, rows }) => [
    ...rows.flatMap((row) => children(row, "c").map(textOf)),
    ...descendants(root, "*")
      .filter((part) => HEADERS_AND_FOOTERS.test(part.localName ?? ""))
      .map((part) => part.textContent ?? ""),
  ]);
  return { placeholders: texts.flatMap(findPlaceholders), texts };
}
