import { Refusal } from "@/lib/core/refusal";

export const IMPORT_LIMITS = {
  megabytes: 25,
  catalogMegabytes: 60,
  rows: 100_000,
  columns: 256,
  /** What a workbook may grow to when it is unpacked. */
  unpackedMegabytes: 200,
  /** The header is looked for in this many filled rows from the top. */
  titleRows: 30,
} as const;

/** The most filled rows that a sheet is read to, with room for its header and titles. */
export const ROWS_READ = IMPORT_LIMITS.rows + IMPORT_LIMITS.titleRows;

export function tooManyRows(): Refusal {
  const limit = IMPORT_LIMITS.rows.toLocaleString("en-US");
  return new Refusal("invalid", `The sheet has more than ${limit} rows. Split it, and import the parts in turn.`);
}
