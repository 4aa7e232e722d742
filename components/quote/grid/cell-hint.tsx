"use client";

import { Keyboard } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { useFormat } from "@/components/ui/use-format";
import { counted } from "@/lib/format/words";
import type { ChargeRow } from "@/lib/quotes/screen/view";
import { useScreen } from "../screen-context";
import { useCart } from "../store/use-cart";
import type { GridColumn } from "./columns";
import type { Sheet } from "./use-sheet";

function hintOf(row: ChargeRow, column: GridColumn): { text?: string; look?: string } {
  const lock = column.lock?.(row);
  const error = row.messages.find(({ level }) => level === "error");
  if (lock) return { text: `Locked: ${lock}.`, look: "text-ink" };
  if (error) return { text: error.text, look: "text-danger" };
  if (row.addedBy && (column.editor || column.id === "product"))
    return { text: `Added by the rule “${row.addedBy}”, so it cannot be edited.` };
  if (column.id === "product")
    return { text: [row.product, row.location, row.note, row.messages[0]?.text].filter(Boolean).join(" · ") };
  return {
    text:
      column.hint?.(row) ?? (column.opens?.(row) === "steps" ? "Enter shows how this amount came about." : undefined),
  };
}

/** The line under the grid, which says what there is to know about the active cell. */
export function CellHint({ sheet }: { sheet: Sheet }): ReactNode {
  const screen = useScreen();
  const format = useFormat();
  const lineCount = useCart((state) => state.view.lineCount);
  const [row, column] = [sheet.rowAt(sheet.active.index), sheet.columns.find(({ id }) => id === sheet.active.column)];
  const { text, look } = row?.kind === "charge" && column ? hintOf(row, column) : {};
  return (
    <div className="flex h-9 items-center gap-3 pr-1 pl-3 text-muted text-xs">
      <p
        id="cell-hint"
        role="status"
        aria-label="About this cell"
        title={text}
        className={cn("min-w-0 flex-1 truncate", look)}
      >
        {text}
      </p>
      <span className="tabular-nums">{counted(format, lineCount, "line")}</span>
      <IconButton size="sm" label="Keyboard shortcuts" icon={Keyboard} onClick={() => screen.open({ kind: "keys" })} />
    </div>
  );
}
