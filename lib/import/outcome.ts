import type { z } from "zod";
import { groupBy } from "@/lib/engine/collections";
import { plainWords } from "@/lib/engine/schema/plain-words";
import { cleanText } from "./file/cells";
import type { ReadRow } from "./read-rows";

export const ROW_STATUS_LABELS = {
  added: "Added",
  changed: "Changed",
  unchanged: "Unchanged",
  refused: "Refused",
  skipped: "Skipped",
} as const;
export type RowStatus = keyof typeof ROW_STATUS_LABELS;

/** What importing would do with one row of the sheet. */
export interface RowOutcome {
  row: number;
  code: string;
  name: string;
  status: RowStatus;
  details: string[];
}

/** A row on its way through the plan, with what it changes in words. */
export type PlannedRow<Values> = ReadRow<Values> & { changes: string[] };

const ROWS_NAMED = 5;

/** Keeps the order in which each key first appears. */
export function groupRows<Row>(rows: Row[], keyOf: (row: Row) => string): [Row, ...Row[]][] {
  return [...groupBy(rows, keyOf).values()] as [Row, ...Row[]][];
}

function rowList(rows: { number: number }[]): string {
  const numbers = rows.slice(0, ROWS_NAMED).map((row) => row.number);
  return `${rows.length > 1 ? "rows" : "row"} ${numbers.join(", ")}${rows.length > ROWS_NAMED ? " and more" : ""}`;
}

/** The rows of one product or customer stand or fall together. */
export function outcomesOf(
  rows: PlannedRow<unknown>[],
  record: { code: string; name: string; isNew: boolean },
): RowOutcome[] {
  const faulty = rows.filter((row) => row.faults.length > 0);
  const { code, name, isNew } = record;
  return rows.map(({ number: row, faults, changes }): RowOutcome => {
    if (faulty.length === 0) {
      const status = isNew ? "added" : changes.length > 0 ? "changed" : "unchanged";
      return { row, code, name, status, details: changes };
    }
    const details = faults.length > 0 ? [...new Set(faults)] : [`It belongs with the refused ${rowList(faulty)}.`];
    return { row, code, name, status: "refused", details };
  });
}

export function skippedOutcomes(rows: ReadRow<unknown>[]): RowOutcome[] {
  return rows.flatMap(({ number, skipped }) =>
    skipped ? [{ row: number, code: "", name: "", status: "skipped" as const, details: [skipped] }] : [],
  );
}

/** The value that several rows give for one thing. Rows that disagree are refused. */
export function agreedValue<Values, Field extends keyof Values>(
  rows: ReadRow<Values>[],
  field: Field,
  label: string,
): Values[Field] | undefined {
  const first = rows.find((row) => row.values[field] !== undefined);
  if (!first) return undefined;
  const value = first.values[field];
  for (const row of rows) {
    const own = row.values[field];
    if (own !== undefined && own !== value)
      row.faults.push(`${label} is "${own}" here, but "${value}" in row ${first.number}.`);
  }
  return value;
}

/** Whether a cell says what is already stored, but for what an export and an import do to any text. */
export function sameText(stored: string | null | undefined, given: string): boolean {
  return stored === given || cleanText(stored ?? "") === given;
}

export function changeText(label: string, before: string | null | undefined, after: string): string {
  const short = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}…` : text);
  return `${label}: ${before ? `${short(before)} → ` : ""}${short(after)}`;
}

/** Refuses the row if the schema does not take the value. */
export function checkValue(row: ReadRow<unknown>, label: string, schema: z.ZodType, value: unknown): void {
  if (value === undefined) return;
  const issue = schema.safeParse(value, { error: plainWords }).error?.issues[0];
  if (issue) row.faults.push(`${label}: ${issue.message}`);
}
