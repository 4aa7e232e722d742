import { strToU8, zipSync } from "fflate";

const FORMATS = ["General", "00000", "dd/mm/yyyy", "#,##0.00\\ [$€-407]", "0%"];
export const STYLE = { padded: 1, date: 2, euro: 3, percent: 4 };

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function cellXml(cell, address) {
  if (cell === null) return "";
  if (typeof cell === "string") return `<c r="${address}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  const { value, style = 0, type = "n", formula } = typeof cell === "number" ? { value: cell } : cell;
  const body = `${formula ? `<f>${formula}</f>` : ""}${value === undefined ? "" : `<v>${value}</v>`}`;
  return `<c r="${address}" s="${style}" t="${type}">${body}</c>`;
}

function sheetXml({ rows, merged = [] }) {
  const rowXml = (cells, r) =>
    `<row r="${r + 1}">${cells.map((cell, c) => cellXml(cell, String.fromCharCode(65 + c) + (r + 1))).join("")}</row>`;
  const merges = merged.map((range) => `<mergeCell ref="${range}"/>`).join("");
  return `<worksheet><sheetData>${rows.map(rowXml).join("")}</sheetData><mergeCells>${merges}</mergeCells></worksheet>`;
}

/** A workbook with what no writing library makes: errors, stored floats, formulas without results, hidden sheets. */
export function workbook(sheets, { epoch1904 = false } = {}) {
  const listed = sheets.map(
    ({ name, hidden }, i) => `<sheet name="${name}" r:id="s${i}" state="${hidden ? "hidden" : "visible"}"/>`,
  );
  const links = sheets.map((_, i) => `<Relationship Id="s${i}" Type="x/worksheet" Target="worksheets/${i}.xml"/>`);
  const codes = FORMATS.map((code, i) => `<numFmt numFmtId="${164 + i}" formatCode="${code}"/>`);
  const styles = FORMATS.map((_, i) => `<xf numFmtId="${164 + i}"/>`);
  const parts = {
    "xl/workbook.xml": `<workbook><workbookPr date1904="${epoch1904}"/><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts>${codes.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`,
    ...Object.fromEntries(sheets.map((sheet, i) => [`xl/worksheets/${i}.xml`, sheetXml(sheet)])),
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml as string)]))),
  );
}
