import type { ComponentProps, SyntheticEvent } from "react";
import type { Screen } from "../screen-context";
import type { CartStore } from "../store/cart-store";
import type { Position, Sheet } from "./use-sheet";

const DRAGGED_LINE = "application/x-quotewright-line";

/** The cell under an event. Events from an open editor, and from menus that React passes up, have none. */
function cellOf({ target, currentTarget }: SyntheticEvent): (Position & { does?: string }) | undefined {
  if (!(target instanceof Element) || !currentTarget.contains(target) || target.matches("input:not([data-does])"))
    return undefined;
  const cell = target.closest<HTMLElement>("[data-column]");
  const does = target.closest<HTMLElement>("[data-does]")?.dataset.does;
  return cell
    ? { index: Number(cell.parentElement?.dataset.index), column: cell.dataset.column ?? "", does }
    : undefined;
}

/** What the mouse does on the grid. One set of listeners serves all its cells. */
export function pointerHandlers(sheet: Sheet, screen: Screen, store: CartStore): ComponentProps<"table"> {
  return {
    onClick(event) {
      const cell = cellOf(event);
      // An editor that is still open holds text that has to be looked at first.
      if (!cell || (sheet.opened?.kind === "editor" && event.currentTarget.querySelector("[aria-invalid]"))) return;
      const row = sheet.rowAt(cell.index);
      screen.focusGrid();
      if (event.shiftKey) return sheet.extendTo(cell.index);
      sheet.goTo(cell);
      if (row?.kind !== "charge") return;
      if (cell.does === "select" || event.ctrlKey || event.metaKey) sheet.toggle(cell.index);
      else if (cell.does === "fold") sheet.fold(row);
      else if (cell.does === "ramp") screen.open({ kind: "ramp", row });
      else if (cell.does === "configure" || cell.column !== "product") sheet.open(cell);
    },
    onContextMenu(event) {
      const cell = cellOf(event);
      if (!cell) return;
      event.preventDefault();
      sheet.open({ index: cell.index, column: "actions" });
    },
    onDragStart(event) {
      const row = sheet.rowAt(cellOf(event)?.index ?? -1);
      if (row?.kind === "charge") event.dataTransfer.setData(DRAGGED_LINE, row.line);
    },
    onDragOver(event) {
      if (event.dataTransfer.types.includes(DRAGGED_LINE)) event.preventDefault();
    },
    onDrop(event) {
      const id = event.dataTransfer.getData(DRAGGED_LINE);
      const row = sheet.rowAt(cellOf(event)?.index ?? -1);
      if (id && row?.kind === "charge" && row.line !== id)
        void store.edit([{ type: "moveLine", id, to: { placeOf: row.line } }], { reveal: id });
    },
  };
}
