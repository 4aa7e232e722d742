import type { KeyboardEvent } from "react";
import type { Screen } from "../screen-context";
import type { CartStore } from "../store/cart-store";
import type { Sheet } from "./use-sheet";

const PAGE_ROWS = 15;

/** The key's name with its modifiers, such as "Ctrl+Shift+z". The Command key counts as Ctrl. */
export function chordOf(event: Pick<KeyboardEvent, "key" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">): string {
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  return [(event.ctrlKey || event.metaKey) && "Ctrl", event.altKey && "Alt", event.shiftKey && "Shift", key]
    .filter(Boolean)
    .join("+");
}

/** What a key does on the grid while no cell is open. */
export function gridAction(
  event: KeyboardEvent,
  sheet: Sheet,
  screen: Screen,
  store: CartStore,
): (() => void) | undefined {
  const { active, selection } = sheet;
  const current = sheet.rowAt(active.index);
  const row = current?.kind === "charge" ? current : undefined;
  const ownLine = row?.editable && row.charge === undefined ? row.line : undefined;
  const ids = selection.size > 0 ? [...selection] : ownLine ? [ownLine] : [];
  const moveLine = (to: "up" | "down"): unknown =>
    ownLine && store.edit([{ type: "moveLine", id: ownLine, to }], { reveal: ownLine });
  const showActions = (): void => sheet.open({ ...active, column: "actions" });
  function erase(): void {
    const column = sheet.columns.find(({ id }) => id === active.column);
    if (selection.size > 0 || active.column === "product") screen.remove(ids);
    else if (row && column) sheet.commit(row, column, "");
  }

  const actions: Record<string, () => void> = {
    ArrowUp: () => sheet.move(-1, 0),
    ArrowDown: () => sheet.move(1, 0),
    ArrowLeft: () => sheet.move(0, -1),
    ArrowRight: () => sheet.move(0, 1),
    PageUp: () => sheet.move(-PAGE_ROWS, 0),
    PageDown: () => sheet.move(PAGE_ROWS, 0),
    Home: () => sheet.move(0, -Infinity),
    End: () => sheet.move(0, Infinity),
    "Ctrl+Home": () => sheet.move(-Infinity, -Infinity),
    "Ctrl+End": () => sheet.move(Infinity, 0),
    "Ctrl+ArrowUp": () => sheet.move(-Infinity, 0),
    "Ctrl+ArrowDown": () => sheet.move(Infinity, 0),
    "Shift+ArrowUp": () => sheet.extendTo(active.index - 1),
    "Shift+ArrowDown": () => sheet.extendTo(active.index + 1),
    "Alt+ArrowUp": () => moveLine("up"),
    "Alt+ArrowDown": () => moveLine("down"),
    Enter: () => sheet.open(active),
    F2: () => sheet.open(active),
    "Shift+F10": showActions,
    ContextMenu: showActions,
    " ": () => sheet.toggle(active.index),
    "Ctrl+a": sheet.selectAll,
    "Ctrl+d": () => ids.length > 0 && store.edit([{ type: "duplicateLines", ids }]),
    Escape: () => screen.select(new Set()),
    Delete: erase,
    Backspace: erase,
  };
  const action = actions[chordOf(event)];
  // AltGr arrives as Ctrl with Alt, and types signs such as the euro's.
  const types = event.key.length === 1 && event.key !== "/" && !event.metaKey && (!event.ctrlKey || event.altKey);
  return action ?? (types ? () => sheet.open(active, event.key) : undefined);
}
