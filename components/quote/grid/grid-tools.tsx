"use client";

import { CalendarRange, Columns3, Copy, ListFilter, Percent, Redo2, Trash2, Undo2, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "@/components/ui/button";
import { Checkbox, Input } from "@/components/ui/input";
import { Popover } from "@/components/ui/popover";
import { useFormat } from "@/components/ui/use-format";
import { useScreen } from "../screen-context";
import { useCart, useCartStore } from "../store/use-cart";
import type { Columns } from "./use-columns";

const LINES_WORTH_FILTERING = 15;

export function GridTools({ columns }: { columns: Columns }): ReactNode {
  const store = useCartStore();
  const screen = useScreen();
  const editable = useCart((state) => state.view.editable);
  const canUndo = useCart((state) => state.canUndo);
  const canRedo = useCart((state) => state.canRedo);
  const find = useCart((state) => state.find);
  const isLong = useCart((state) => state.view.lineCount > LINES_WORTH_FILTERING);
  return (
    <div className="ml-auto flex items-center gap-1">
      {(isLong || find !== "") && (
        <span className="relative">
          <ListFilter className="pointer-events-none absolute top-2 left-2 size-4 text-muted" aria-hidden />
          <Input
            type="search"
            aria-label="Filter lines"
            placeholder="Filter lines"
            maxLength={200}
            className="w-36 pl-7"
            value={find}
            onChange={({ target }) => store.arrange({ find: target.value })}
          />
        </span>
      )}
      {editable && <IconButton label="Undo" icon={Undo2} disabled={!canUndo} onClick={() => screen.travel("undo")} />}
      {editable && <IconButton label="Redo" icon={Redo2} disabled={!canRedo} onClick={() => screen.travel("redo")} />}
      <Popover
        label="Columns"
        align="end"
        className="space-y-2"
        trigger={
          <Button variant="ghost" icon={Columns3} aria-label="Columns" title="Columns" className="px-2">
            {columns.crowdedOut > 0 && <span className="text-xs">+{columns.crowdedOut}</span>}
          </Button>
        }
      >
        {columns.all
          .filter((column) => column.optional !== undefined)
          .map((column) => (
            // biome-ignore lint/a11y/noLabelWithoutControl: Checkbox is the control.
            <label key={column.id} className="flex items-center gap-2">
              <Checkbox checked={columns.shown.includes(column)} onChange={() => columns.toggle(column)} />
              {column.header}
            </label>
          ))}
      </Popover>
    </div>
  );
}

export function SelectionTools({ selection }: { selection: ReadonlySet<string> }): ReactNode {
  const store = useCartStore();
  const screen = useScreen();
  const format = useFormat();
  const ids = (): string[] => [...selection];
  return (
    <fieldset aria-label="Selected lines" className="flex min-h-8 flex-wrap items-center gap-2">
      <IconButton size="sm" label="Clear the selection" icon={X} onClick={() => screen.select(new Set())} />
      <span className="mr-1 font-medium tabular-nums">{format.number(selection.size)} selected</span>
      <Button
        size="sm"
        icon={Percent}
        onClick={() => screen.open({ kind: "discount", ids: ids(), withOptions: false })}
      >
        Discount
      </Button>
      <Button size="sm" icon={CalendarRange} onClick={() => screen.open({ kind: "terms", ids: ids() })}>
        Set term
      </Button>
      <Button size="sm" icon={Copy} onClick={() => store.edit([{ type: "duplicateLines", ids: ids() }])}>
        Duplicate
      </Button>
      <Button size="sm" icon={Trash2} onClick={() => screen.remove(ids())}>
        Delete
      </Button>
    </fieldset>
  );
}
