import Papa from "papaparse";
import { Refusal } from "@/lib/core/refusal";
import type { CompiledProduct } from "@/lib/engine";
import { groupBy } from "@/lib/engine/collections";
import { LIMITS } from "@/lib/engine/limits";
import { nonNegativeDecimal } from "@/lib/engine/schema/scalars";
import { readTypedNumber } from "@/lib/format/typed-number";
import { offeredAt, type Place, searchIndex } from "./offers";
import type { Subject } from "./subject";

export interface PastedRow {
  /** Counted from 1, as in the sheet. */
  number: number;
  text: string;
  product?: { code: string; name: string };
  quantity?: string;
  /** What an ambiguous quantity may mean. The person must say which. */
  readings?: string[];
  /** Why the row cannot be added. */
  problem?: string;
}

const QUANTITY_HEADING = /^(qty|quantity|quantities|count|units|menge|anzahl|quantité|cantidad)\.?$/i;
const CODE_HEADING = /^((product|item|part) ?)?(code|sku|product|item|name|number|no\.?)$/i;

function cellsOf(text: string): string[][] {
  const delimiter = ["\t", ";"].find((mark) => text.includes(mark)) ?? ",";
  return Papa.parse<string[]>(text, { delimiter }).data.map((cells) => cells.map((cell) => cell.trim()));
}

/** The column in which most cells pass, and the earlier of equals. */
function bestColumn(rows: string[][], passes: (cell: string, column: number) => boolean): number | undefined {
  const counts: number[] = [];
  for (const cells of rows.slice(0, 200)) {
    cells.slice(0, 50).forEach((cell, column) => {
      counts[column] = (counts[column] ?? 0) + Number(passes(cell, column));
    });
  }
  const most = Math.max(0, ...counts);
  return most > 0 ? counts.indexOf(most) : undefined;
}

function readQuantity(typed: string, locale: string): Pick<PastedRow, "quantity" | "readings" | "problem"> {
  if (typed === "") return {};
  const read = readTypedNumber(typed, locale);
  const values = read.kind === "number" ? [read.value] : read.kind === "ambiguous" ? read.readings : [];
  if (values.length === 0 || values.some((value) => !nonNegativeDecimal.safeParse(value).success))
    return { problem: `“${typed}” is not a quantity.` };
  return read.kind === "number" ? { quantity: read.value } : { readings: values };
}

/** Reads codes and quantities copied from a sheet, in whichever columns they stand. */
export function readPastedRows(subject: Subject, { text, ...place }: Place & { text: string }): PastedRow[] {
  const { catalog, format } = subject;
  const rows = cellsOf(text);
  if (rows.length > LIMITS.linesPerCart + 1)
    throw new Refusal("invalid", `A quote may have at most ${format.number(LIMITS.linesPerCart)} lines.`);
  const offered = offeredAt(subject, place);
  const products = searchIndex(catalog).map(({ product }) => product);
  const byCode = groupBy(products, ({ source }) => source.code.toLowerCase());
  const byName = groupBy(products, ({ source }) => source.name.toLowerCase());
  function candidates(cell: string): CompiledProduct[] {
    const exact = catalog.products.get(cell);
    return exact ? [exact] : (byCode.get(cell.toLowerCase()) ?? byName.get(cell.toLowerCase()) ?? []);
  }

  const [first = []] = rows;
  const codeColumn = bestColumn(rows, (cell) => candidates(cell).length > 0) ?? 0;
  const headed = first.findIndex((cell) => QUANTITY_HEADING.test(cell));
  const isNumber = (cell: string, column: number): boolean =>
    column !== codeColumn && readTypedNumber(cell, format.locale).kind !== "invalid";
  const quantityColumn =
    headed >= 0 ? headed : (bestColumn(rows, isNumber) ?? (first.length === 2 ? 1 - codeColumn : -1));
  // A column of prices must not be taken for the quantities.
  const isUnclear =
    headed < 0 && bestColumn(rows, (cell, column) => column !== quantityColumn && isNumber(cell, column)) !== undefined;
  const firstCode = first[codeColumn] ?? "";
  const hasHeading = candidates(firstCode).length === 0 && (headed >= 0 || CODE_HEADING.test(firstCode));
  // Between commas, "1,000" falls into two cells, and the first alone would be a wrong quantity.
  const width = text.includes("\t") || text.includes(";") ? Infinity : Math.max(2, hasHeading ? first.length : 0);

  return rows.flatMap((cells, index): PastedRow[] => {
    if (cells.every((cell) => cell === "") || (index === 0 && hasHeading)) return [];
    const row = { number: index + 1, text: cells.filter(Boolean).join("  ").slice(0, 200) };
    const code = cells[codeColumn] ?? "";
    const known = candidates(code);
    const [product, ...others] = known.filter(offered);
    if (cells.length > width)
      return [{ ...row, problem: "It has too many commas. Separate the columns with tabs or semicolons." }];
    if (isUnclear) return [{ ...row, problem: "Say which column is the quantity, with the heading “Quantity”." }];
    if (code === "") return [{ ...row, problem: "It has no product code." }];
    if (known.length === 0) return [{ ...row, problem: `No product has the code “${code}”.` }];
    if (!product) return [{ ...row, problem: `“${code}” is not offered on this quote.` }];
    if (others.length > 0) return [{ ...row, problem: `Several products are called “${code}”. Use the exact code.` }];
    const { name } = product.source;
    return [
      {
        ...row,
        product: { code: product.source.code, name },
        ...readQuantity(cells[quantityColumn] ?? "", format.locale),
      },
    ];
  });
}
