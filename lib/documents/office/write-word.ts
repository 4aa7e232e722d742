import { strToU8, zipSync } from "fflate";

// Just enough of the format for the starter file.

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const NAMESPACES = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:r="${RELATIONSHIPS}"`;
const TEXT_WIDTH = 9360;

interface Look {
  bold?: boolean;
  /** In points. */
  size?: number;
  right?: boolean;
}

export function paragraph(text: string, { bold, size = 10, right }: Look = {}): string {
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const font = `<w:rFonts w:ascii="Arial" w:hAnsi="Arial"/>${bold ? "<w:b/>" : ""}<w:sz w:val="${size * 2}"/>`;
  const layout = `<w:spacing w:before="60" w:after="60"/>${right ? '<w:jc w:val="right"/>' : ""}`;
  return `<w:p><w:pPr>${layout}</w:pPr><w:r><w:rPr>${font}</w:rPr><w:t xml:space="preserve">${escaped}</w:t></w:r></w:p>`;
}

/** The first row is a header that repeats on each page. The first column is twice as wide, and the others hold figures. */
export function table(rows: string[][]): string {
  const count = rows[0]?.length ?? 1;
  const width = (column: number): number => Math.floor((TEXT_WIDTH / (count + 1)) * (column === 0 ? 2 : 1));
  const shading = '<w:shd w:val="clear" w:color="auto" w:fill="EEEDFD"/>';
  const written = rows.map((cells, row) => {
    const content = cells.map((text, column) => {
      const look = `<w:tcW w:w="${width(column)}" w:type="dxa"/>${row === 0 ? shading : ""}`;
      return `<w:tc><w:tcPr>${look}</w:tcPr>${paragraph(text, { bold: row === 0, right: column > 0 })}</w:tc>`;
    });
    return `<w:tr>${row === 0 ? "<w:trPr><w:tblHeader/></w:trPr>" : ""}${content.join("")}</w:tr>`;
  });
  const borders = ["bottom", "insideH"].map((side) => `<w:${side} w:val="single" w:sz="4" w:color="DCDEE5"/>`).join("");
  const look = `<w:tblW w:w="${TEXT_WIDTH}" w:type="dxa"/><w:tblBorders>${borders}</w:tblBorders><w:tblLayout w:type="fixed"/>`;
  const grid = Array.from({ length: count }, (_, column) => `<w:gridCol w:w="${width(column)}"/>`).join("");
  return `<w:tbl><w:tblPr>${look}</w:tblPr><w:tblGrid>${grid}</w:tblGrid>${written.join("")}</w:tbl>`;
}

function relationships(targets: Record<string, string>): string {
  const links = Object.entries(targets).map(
    ([type, target]) => `<Relationship Id="${type}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join("")}</Relationships>`;
}

/** A .docx file from paragraphs and tables. */
export function writeWord({ body, header, footer }: Record<"body" | "header" | "footer", string>): Uint8Array {
  const overrides = Object.entries({ document: "document.main", header1: "header", footer1: "footer" }).map(
    ([part, type]) =>
      `<Override PartName="/word/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${type}+xml"/>`,
  );
  const defaults =
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>';
  const margins =
    '<w:pgMar w:top="1440" w:right="1270" w:bottom="1440" w:left="1270" w:header="720" w:footer="720" w:gutter="0"/>';
  const page = `<w:headerReference w:type="default" r:id="header"/><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/>${margins}`;
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types">${defaults}${overrides.join("")}</Types>`,
    "_rels/.rels": relationships({ officeDocument: "word/document.xml" }),
    "word/_rels/document.xml.rels": relationships({ header: "header1.xml", footer: "footer1.xml" }),
    "word/document.xml": `<w:document ${NAMESPACES}><w:body>${body}<w:sectPr>${page}</w:sectPr></w:body></w:document>`,
    "word/header1.xml": `<w:hdr ${NAMESPACES}>${header}</w:hdr>`,
    "word/footer1.xml": `<w:ftr ${NAMESPACES}>${footer}</w:ftr>`,
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(declaration + xml)])));
}
