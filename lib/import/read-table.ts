import type { Choices } from "./choices";
import { FIELDS, KEY_FIELD } from "./fields";
import { findTable, type TableColumn } from "./find-table";
import { Questions } from "./questions";
import { type ReadRow, readRows } from "./read-rows";

export interface ReadTable {
  headerRow: number;
  columns: TableColumn[];
  questions: Questions;
  /** Why there are no rows to go on with, other than an open question. */
  obstacle?: string;
  rows: ReadRow[];
}

/** From a file's bytes to typed rows. The same for the screen and for the `convert` command. */
export function readTable(
  content: Uint8Array,
  choices: Choices,
  progress: (fraction: number) => void = () => {},
): ReadTable {
  const questions = new Questions(choices.answers);
  const table = findTable(content, choices, questions, progress);
  const found = { headerRow: table.header.number, columns: table.columns, questions };
  if (questions.open.some(({ topic }) => topic === "sheet")) return { ...found, columns: [], rows: [] };
  const key = KEY_FIELD[choices.kind];
  if (!table.columns.some(({ field }) => field === key || field === "code")) {
    const label = FIELDS[choices.kind][key]?.label.toLowerCase();
    return { ...found, rows: [], obstacle: `No header in row ${found.headerRow} is known to mean the ${label}.` };
  }
  if (table.rows.length === 0)
    return { ...found, rows: [], obstacle: `There are no rows below the header in row ${found.headerRow}.` };
  return { ...found, rows: readRows(choices.kind, table, questions) };
}
