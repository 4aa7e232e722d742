import { FIELDS, type FieldType, type ImportField, type ImportKind } from "./fields";
import { type Cell, looseKey, type SheetRow, shownText } from "./file/cells";
import type { FoundTable } from "./find-table";
import type { Questions } from "./questions";
import { currenciesOf, currencyInHeader, splitCurrency } from "./values/currencies";
import { dateReader } from "./values/dates";
import { boundReader, numberReader, rangeReader } from "./values/numbers";
import type { CellReader, ColumnInHand, Value } from "./values/reader";
import * as words from "./values/words";

export interface ReadRow<Values = Record<string, Value | undefined>> {
  number: number;
  values: Values;
  /** The signs and codes beside its amounts or in their headers. */
  signs: string[];
  /** Why it cannot be imported. */
  faults: string[];
  /** Why it is not a row of the table at all, with its text. */
  skipped?: string;
}

const READERS: Record<FieldType, (column: ColumnInHand) => CellReader> = {
  code: () => words.readCode,
  text: () => words.readText,
  yesNo: () => words.readYesNo,
  currency: () => words.readCurrency,
  recurrence: () => words.readRecurrence,
  method: () => words.readMethod,
  addressUse: () => words.readAddressUse,
  number: numberReader,
  bound: boundReader,
  range: rangeReader,
  date: dateReader,
};

const AMOUNTS = ["price", "cost", "flatFee"];
const SPREADSHEET_ERROR = /^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|NV|WERT!|BEZUG!|#{3,})$/;
const TOTAL = /^((grand |sub-?)?totals?|sum|summe|gesamt(summe)?):?$/i;

function whySkipped(kind: ImportKind, { header, columns }: FoundTable, { cells }: SheetRow): string | undefined {
  const inField = (field: string): Cell | undefined => cells[columns.findIndex((column) => column.field === field)];
  const texts = cells.filter(Boolean).map(shownText);
  const [first = ""] = texts;
  const mapped = columns.filter((column) => column.field).length;
  const repeats = (cell: Cell, index: number): boolean =>
    looseKey(shownText(cell)) === looseKey(shownText(cells[index]));
  if (header.cells.every(repeats)) return "The header again.";
  if (TOTAL.test(first) && !(inField("code") && inField("name"))) return "A total.";
  const lone = texts.length === 1 && mapped > 1 && (kind === "products" || !inField("name"));
  const outside = !columns.some((column, index) => column.field && cells[index]);
  return lone || outside ? `A heading or a note: "${first.slice(0, 80)}".` : undefined;
}

function signOf(cell: Cell): string | undefined {
  if (typeof cell === "string") return /[\p{L}\p{Sc}]/u.test(cell) ? splitCurrency(cell).sign : undefined;
  return cell.kind === "number" && cell.sign && currenciesOf(cell.sign).length > 0 ? cell.sign : undefined;
}

function readColumn(row: ReadRow, cell: Cell, column: { field: string; header: string; read: CellReader }): void {
  const text = shownText(cell);
  const broken = typeof cell === "string" ? SPREADSHEET_ERROR.test(cell) : cell.kind === "error";
  const reason = typeof cell === "object" && cell.kind === "error" ? cell.reason : "is a spreadsheet error";
  const value = broken ? { fault: reason } : column.read(cell);
  if (typeof value === "object") row.faults.push(`${column.header}: "${text.slice(0, 80)}" ${value.fault}.`);
  else if (value !== undefined) row.values[column.field] = value;
}

/** Reads each cell as its field's type. An empty cell gives no value. */
export function readRows(kind: ImportKind, table: FoundTable, questions: Questions): ReadRow[] {
  const width = table.header.cells.length;
  const rows = table.rows.map((source) => {
    const row: ReadRow = { number: source.number, values: {}, signs: [], faults: [] };
    row.skipped = whySkipped(kind, table, source);
    const spills = source.cells.some((cell, index) => cell && index >= width && !table.columns[index]?.field);
    if (table.delimited && spills) {
      row.faults.push("It has more cells than the header. Put a value that holds a comma or semicolon in quotes.");
    }
    return { row, cells: source.cells };
  });
  const data = rows.filter(({ row }) => !row.skipped);

  // In the order of the fields, so that the result does not depend on that of the columns.
  for (const [field, { type }] of Object.entries<ImportField>(FIELDS[kind])) {
    const index = table.columns.findIndex((column) => column.field === field);
    const found = table.columns[index];
    if (!found) continue;
    const header = found.header || `Column ${found.letter}`;
    const read = READERS[type]({ index, header, questions, cells: data.flatMap(({ cells }) => cells[index] || []) });
    const isAmount = AMOUNTS.includes(field);
    const headerSign = isAmount ? currencyInHeader(header) : undefined;
    const recurrence = field === "price" ? words.recurrenceInHeader(header) : undefined;
    for (const { row, cells } of data) {
      const cell = cells[index];
      if (!cell) continue;
      readColumn(row, cell, { field, header, read });
      if (recurrence) row.values.recurrence ??= recurrence;
      if (isAmount) row.signs.push(...[signOf(cell), headerSign].filter((sign) => sign !== undefined));
    }
  }
  return rows.map(({ row }) => row);
}
