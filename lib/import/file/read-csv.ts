import Papa from "papaparse";
import { Refusal } from "@/lib/core/refusal";
import { withoutFormulaGuard } from "@/lib/export/formula-guard";
import { ROWS_READ, tooManyRows } from "../limits";
import { cleanText, type RawSheet, type SheetRow } from "./cells";

const DELIMITERS = [",", ";", "\t", "|"];
const SAMPLE_LENGTH = 30_000;

/** The delimiter that splits the most lines into the same number of cells, the header's line among them. */
function findDelimiter(text: string, headerScore: (cells: string[]) => number): string {
  const scored = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(text.slice(0, SAMPLE_LENGTH), { delimiter, newline: "\n", preview: 50 });
    const widths = data.map((cells) => cells.length).filter((width) => width > 1);
    const alike = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    const known = Math.max(0, ...data.filter((cells) => cells.length > 1).map(headerScore));
    return { delimiter, score: (known > 1 ? known * 100 : 0) + alike };
  });
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).delimiter;
}

/** In `a, "b, c"` the space would make the quotes part of the text. */
function withoutSpaceAroundQuotes(text: string, delimiter: string): string {
  const edge = `[${delimiter}\\n]`;
  return text.replace(new RegExp(`(?<=^|${edge}) *("[^"]*(?:""[^"]*)*") *(?=${edge}|$)`, "g"), "$1");
}

function readCell(raw: string): string {
  // ="007" is how systems keep Excel from dropping the zeros.
  return cleanText(withoutFormulaGuard(raw.replace(/^="([^"]*)"$/, "$1")));
}

export function readCsv(source: string, headerScore: (cells: string[]) => number): RawSheet {
  const unified = source.replace(/\r+\n|\r/g, "\n");
  const [declaration = "", declared] = /^"?sep=([,;\t|])"?[,;\t]*\n/i.exec(unified) ?? [];
  const text = unified.slice(declaration.length);
  const delimiter = declared ?? findDelimiter(text, headerScore);
  const rows: SheetRow[] = [];
  let number = 0;
  Papa.parse<string[]>(withoutSpaceAroundQuotes(text, delimiter), {
    delimiter,
    newline: "\n",
    step({ data, errors }) {
      number++;
      if (errors.length > 0) {
        const fix = 'Put a cell that holds a quotation mark in quotes, and double the mark: "12"" pipe".';
        throw new Refusal("invalid", `Row ${number} has a quotation mark that is not closed properly. ${fix}`);
      }
      const cells = data.map(readCell);
      if (cells.some(Boolean)) rows.push({ number, cells });
      if (rows.length > ROWS_READ) throw tooManyRows();
    },
  });
  return { name: "", hidden: false, delimited: true, rows };
}
