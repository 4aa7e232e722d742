import type { ImportField } from "@/lib/import/fields";
import type { SheetCell } from "./write-sheet";

export type FieldRow<Field extends string> = Partial<Record<Field, SheetCell>>;

/** Rows under the importer's own headers. A column that no row fills is left out, unless it is one of `always`. */
export function fieldSheet(
  fields: Record<string, ImportField>,
  rows: FieldRow<string>[],
  always: string[],
): SheetCell[][] {
  const isFilled = (field: string): boolean => rows.some((row) => (row[field] ?? "") !== "");
  const columns = Object.entries(fields).filter(([field]) => always.includes(field) || isFilled(field));
  return [columns.map(([, { label }]) => label), ...rows.map((row) => columns.map(([field]) => row[field]))];
}
