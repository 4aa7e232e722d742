import type { Cell } from "../file/cells";
import type { Questions } from "../questions";

export type Value = string | boolean;

/** Why a cell cannot be read, in words that follow its text. */
interface Fault {
  fault: string;
}

/** Reads a cell that is not empty. Nothing means that the cell only says so, as a dash does. */
export type CellReader = (cell: Cell) => Value | Fault | undefined;

/** A whole column, from which a reader learns how its numbers or dates are written. */
export interface ColumnInHand {
  index: number;
  header: string;
  cells: Cell[];
  questions: Questions;
}

/** Without a typist's leading apostrophe, and with East Asian wide digits as ordinary ones. */
export function plainFigure(text: string): string {
  return text.replace(/^'/, "").replace(/[\uFF01-\uFF5E]/g, (wide) => wide.normalize("NFKC"));
}

export const SAYS_EMPTY = /^([-–—]+|n\/a|null)$/i;

/**
 * Picks among the two ways in which each cell might be meant. Cells that can be read only one way decide for the
 * rest. Where none does, or they disagree, `ask` is given a cell in doubt and answers with the way to take.
 */
export function settleColumn(
  cells: Cell[],
  readings: (text: string) => [string | undefined, string | undefined],
  ask: (text: string, first: string, second: string) => 0 | 1,
): (text: string) => string | undefined {
  const read = new Map<string, [string | undefined, string | undefined]>();
  const shown = new Set<0 | 1>();
  let doubt: [string, string, string] | undefined;
  for (const cell of cells) {
    if (typeof cell !== "string" || read.has(cell)) continue;
    const [first, second] = readings(cell);
    read.set(cell, [first, second]);
    if (first === second) continue;
    if (first !== undefined && second !== undefined) doubt ??= [cell, first, second];
    else shown.add(first === undefined ? 1 : 0);
  }
  const [only = 0] = shown;
  const way = doubt && shown.size !== 1 ? ask(...doubt) : only;
  return (text) => {
    const both = read.get(text) ?? readings(text);
    return both[way] ?? both[0] ?? both[1];
  };
}
