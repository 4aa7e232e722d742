import { Decimal } from "decimal.js";
import { readWithMark } from "@/lib/format/typed-number";
import { splitCurrency } from "./currencies";
import { type CellReader, type ColumnInHand, plainFigure, SAYS_EMPTY, settleColumn } from "./reader";

const NO_UPPER_BOUND = /^(\+|∞|\*|max|more|up|above|(and|or|&) ?(up|more|above|over)|unlimited|no limit|inf(inity)?)$/i;

/** One spelling for each value, so that 12.50 in a CSV file and 12.5 in a workbook are the same. */
const canonical = (value: string): string =>
  (value.includes(".") ? value.replace(/\.?0*$/, "") : value).replace(/^-0$/, "0");

function readingsOf(text: string): [string | undefined, string | undefined] {
  const figure = splitCurrency(plainFigure(text))
    .figure.replace(/[.,][-–—]{1,2}$/, "")
    .replace(/^\((.*)\)$/, "-$1")
    .replace(/^([\d.,' ]+)[-−]$/, "-$1")
    .replace(/^[-−–]\s*/, "-");
  if (/^[+-]?\d([.,]\d+)?e[+-]?\d{1,2}$/i.test(figure)) {
    const value = new Decimal(figure.replace(",", ".")).toFixed();
    return [value, value];
  }
  const [point, comma] = [readWithMark(figure, "."), readWithMark(figure, ",")];
  return [point && canonical(point), comma && canonical(comma)];
}

/** Reads a column of amounts or quantities, whose cells together tell which mark is the decimal one. */
export function numberReader({ index, header, cells, questions }: ColumnInHand): CellReader {
  const read = settleColumn(cells, readingsOf, (text, point, comma) => {
    const meaning = (value: string): string =>
      value.length >= text.replace(/\D/g, "").length && !value.includes(".")
        ? `${value}, a whole number`
        : `${value}, with decimals`;
    const answer = questions.ask({
      topic: "decimal",
      about: index,
      text: `In the column "${header}", what does ${text} mean?`,
      options: [
        { value: "point", label: meaning(point) },
        { value: "comma", label: meaning(comma) },
      ],
    });
    return answer === "comma" ? 1 : 0;
  });
  return (cell) => {
    if (typeof cell === "string")
      return SAYS_EMPTY.test(cell) ? undefined : (read(cell) ?? { fault: "is not a number" });
    return cell.kind === "number" ? cell.value : { fault: "is a date, where a number belongs" };
  };
}

/** A tier's bound may also be written as "100+" or "and up". */
export function boundReader(column: ColumnInHand): CellReader {
  const bare = (text: string): string => text.replace(/^(≥|≤|>=|<=)\s*|(?<=\d)\s*\+$/g, "");
  const read = numberReader({
    ...column,
    cells: column.cells.map((cell) => (typeof cell === "string" ? bare(cell) : cell)),
  });
  return (cell) => {
    if (typeof cell !== "string") return read(cell);
    return NO_UPPER_BOUND.test(cell) ? undefined : read(bare(cell));
  };
}

/** The two ends of "1–50", "51 to 100" or "101+". */
export function splitRange(text: string): [string, string] | undefined {
  const [, from, to] =
    /^(\d[\d.,' ]*?)\s*(?:(?:[-–—]|\.\.|to|bis)\s*(\d[\d.,' ]*)|\+|(?:and|or|&) (?:up|more|above))$/i.exec(text) ?? [];
  return from === undefined ? undefined : [from, to ?? ""];
}

export function rangeReader(column: ColumnInHand): CellReader {
  const ends = column.cells.flatMap((cell) => (typeof cell === "string" && splitRange(cell)) || []);
  const read = numberReader({ ...column, cells: ends });
  return (cell) => {
    const range = typeof cell === "string" ? splitRange(cell) : undefined;
    const [from, to] = range?.map((end) => end && read(end)) ?? [];
    const readable = typeof from === "string" && typeof to === "string";
    return readable ? `${from}..${to}` : { fault: "is not a range such as 1–50 or 51+" };
  };
}
