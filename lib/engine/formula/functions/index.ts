import { CART_FUNCTIONS } from "./cart";
import { DATE_FUNCTIONS } from "./dates";
import type { FormulaFunction } from "./definition";
import { LIST_FUNCTIONS } from "./lists";
import { LOGIC_FUNCTIONS } from "./logic";
import { NUMBER_FUNCTIONS } from "./numbers";
import { TEXT_FUNCTIONS } from "./text";

/** The one table of functions. The compiler, the editor's completion and the manual all read it. */
export const FUNCTION_GROUPS: Record<string, FormulaFunction[]> = {
  Logic: LOGIC_FUNCTIONS,
  Numbers: NUMBER_FUNCTIONS,
  Text: TEXT_FUNCTIONS,
  Lists: LIST_FUNCTIONS,
  Dates: DATE_FUNCTIONS,
  "The cart": CART_FUNCTIONS,
};

export const FUNCTIONS: ReadonlyMap<string, FormulaFunction> = new Map(
  Object.values(FUNCTION_GROUPS)
    .flat()
    .map((definition) => [definition.name, definition]),
);
