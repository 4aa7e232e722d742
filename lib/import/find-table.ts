import { Refusal } from "@/lib/core/refusal";
import type { Choices } from "./choices";
import { FIELDS } from "./fields";
import { columnLetter, looseKey, type RawSheet, type SheetRow, shownText } from "./file/cells";
import { readSheets } from "./file/read-sheets";
import { guessColumns, headerScore } from "./guess-columns";
import { IMPORT_LIMITS, tooManyRows } from "./limits";
import type { Questions } from "./questions";

export interface TableColumn {
  letter: string;
  header: string;
  /** Its first few different values. */
  samples: string[];
  /** Without one, the column is not imported. */
  field?: string;
}

export interface FoundTable {
  delimited: boolean;
  header: SheetRow;
  columns: TableColumn[];
  rows: SheetRow[];
}

const filled = (row: SheetRow): number => row.cells.filter(Boolean).length;

/** The row that names the most fields. Where none names two, the first that is as wide as the table. */
function findHeader({ rows }: RawSheet, { kind }: Choices): { row: SheetRow; score: number } {
  const top = rows.slice(0, IMPORT_LIMITS.titleRows).map((row) => ({ row, score: headerScore(kind, row.cells) }));
  const best = top.reduce((found, next) => (next.score > found.score ? next : found));
  const width = Math.max(...top.map(({ row }) => filled(row)));
  return best.score > 1 ? best : (top.find(({ row }) => filled(row) >= Math.min(width, width / 2 + 1)) ?? best);
}

function chooseSheet(sheets: RawSheet[], choices: Choices, questions: Questions): RawSheet {
  const given = questions.given("sheet");
  const names = sheets.map((sheet) => sheet.name);
  if (given !== undefined && !names.includes(given)) {
    const known = sheets[0]?.delimited ? "A CSV file has no sheets." : `Those that do: ${names.join(", ")}.`;
    throw new Refusal("invalid", `No sheet called "${given}" holds anything. ${known}`);
  }
  if (sheets.length === 1) return sheets[0] as RawSheet;
  const likely = sheets.filter(
    (sheet) => !sheet.hidden && sheet.rows.length > 1 && findHeader(sheet, choices).score > 1,
  );
  const name = questions.ask({
    topic: "sheet",
    text: "Which sheet do you want to import?",
    options: [...new Set([...likely, ...sheets])].map(({ name, hidden }) => ({
      value: name,
      label: hidden ? `${name} (hidden)` : name,
    })),
    assume: likely.length === 1 ? likely[0]?.name : undefined,
  });
  return sheets.find((sheet) => sheet.name === name) as RawSheet;
}

function chosenFields(headers: string[], { kind, columns }: Choices): (string | undefined)[] {
  const chosen: (string | undefined)[] = [];
  for (const [name, field] of Object.entries(columns)) {
    const byLetter = headers.findIndex((_, index) => columnLetter(index) === name);
    const column = byLetter >= 0 ? byLetter : headers.findIndex((header) => looseKey(header) === looseKey(name));
    if (column < 0) throw new Refusal("invalid", `There is no column "${name}".`);
    if (field && !Object.hasOwn(FIELDS[kind], field)) {
      throw new Refusal("invalid", `"${field}" is not one of the fields: ${Object.keys(FIELDS[kind]).join(", ")}.`);
    }
    if (field && chosen.includes(field)) throw new Refusal("invalid", `Two columns are set to "${field}".`);
    chosen[column] = field;
  }
  return chosen;
}

function samplesOf(rows: SheetRow[], column: number): string[] {
  const samples = new Set<string>();
  for (const { cells } of rows) {
    if (cells[column] && samples.add(shownText(cells[column]).slice(0, 60)).size === 3) break;
  }
  return [...samples];
}

/** Finds the sheet, its header and the meaning of its columns. */
export function findTable(
  content: Uint8Array,
  choices: Choices,
  questions: Questions,
  progress: (fraction: number) => void,
): FoundTable {
  const score = (cells: string[]): number => headerScore(choices.kind, cells);
  const sheet = chooseSheet(readSheets(content, { questions, headerScore: score, progress }), choices, questions);
  const header = choices.headerRow
    ? sheet.rows.find((row) => row.number === choices.headerRow)
    : findHeader(sheet, choices).row;
  if (!header) throw new Refusal("invalid", `Row ${choices.headerRow} is empty, so it cannot be the header.`);
  const rows = sheet.rows.filter((row) => row.number > header.number);
  if (rows.length > IMPORT_LIMITS.rows) throw tooManyRows();

  const width = rows.reduce((widest, row) => Math.max(widest, row.cells.length), header.cells.length);
  const headers = Array.from({ length: Math.min(width, IMPORT_LIMITS.columns) }, (_, i) => shownText(header.cells[i]));
  const fields = guessColumns(choices.kind, { headers, rows, chosen: chosenFields(headers, choices) }, questions);
  const columns = headers.map((text, index) => ({
    letter: columnLetter(index),
    header: text.replace(/\s+/g, " "),
    samples: samplesOf(rows, index),
    field: fields[index],
  }));
  return { delimited: sheet.delimited, header, columns, rows };
}
