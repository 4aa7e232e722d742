"use client";

import { Ellipsis, Lock } from "lucide-react";
import { memo, type ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { Tooltip } from "@/components/ui/popover";
import type { ChargeRow, GridRow, TableRow } from "@/lib/quotes/screen/view";
import type { TypedCell } from "../store/cart-state";
import { useNotation } from "../use-notation";
import { editorOf, type GridColumn } from "./columns";
import { ProductCell } from "./product-cell";

export const ROW_HEIGHT = 36;
export const ACTIVE_CELL_ID = "active-cell";

/** The product stays in sight on the left, and the line's menu on the right. */
export function stickyClass({ id }: GridColumn): string {
  if (id === "product") return "relative bg-inherit pl-3 sm:sticky sm:left-0 sm:z-10";
  return id === "actions" ? "sticky right-0 bg-inherit shadow-[inset_1px_0_var(--color-line)]" : "relative";
}

interface Props {
  index: number;
  /** Missing until it has been fetched. */
  row?: GridRow;
  columns: GridColumn[];
  selected: boolean;
  activeColumn?: string;
  /** An editor, a menu or the steps, in the active cell. */
  opened?: ReactNode;
  typed?: (TypedCell & { refused?: boolean })[];
}

function Figure({
  row,
  column,
  typed,
}: {
  row: ChargeRow;
  column: GridColumn;
  typed?: { text: string; refused?: boolean };
}): ReactNode {
  if (column.id === "actions")
    return (
      row.charge === undefined && (
        <Ellipsis role="img" aria-label={`Actions for ${row.name}`} className="size-4 text-muted" />
      )
    );
  if (typed)
    return (
      <div className={cn("truncate italic", typed.refused ? "text-danger" : "text-muted")}>{typed.text || "…"}</div>
    );
  const text = column.text(row);
  const lock = column.lock?.(row);
  if (lock) {
    return (
      <Tooltip text={lock}>
        <div className="flex items-center justify-end gap-1 text-muted">
          <Lock role="img" aria-label={`Locked: ${lock}.`} className="size-3 shrink-0" />
          <span className="truncate">{text}</span>
        </div>
      </Tooltip>
    );
  }
  const look = cn(
    "truncate",
    (row.optional || ["frequency", "listTotal"].includes(column.id)) && "text-muted",
    column.id === "netTotal" && "font-medium",
    column.id === "unitPrice" && row.typedPrice && "font-medium text-accent",
    column.opens?.(row) === "steps" && "decoration-dotted underline-offset-4 hover:underline",
  );
  return (
    <div className={look} title={text.length > 8 ? text : undefined}>
      {text}
    </div>
  );
}

function TableCell({ row, column }: { row: TableRow; column: GridColumn }): ReactNode {
  const { money, format } = useNotation();
  if (column.id !== "product") return row.kind === "subtotal" && column.subtotal?.(row);
  const after = row.total === row.netSubtotal ? "" : `${money(row.total)} after table discounts`;
  const text = row.kind === "heading" ? row.label : `${row.label} subtotal`;
  const aside = row.kind === "heading" ? format.number(row.lineCount) : after;
  return (
    <div className="truncate" title={`${text} ${aside}`}>
      {text} <span className="ml-1 font-normal text-muted">{aside}</span>
    </div>
  );
}

export const GridRowView = memo(function GridRowView(props: Props): ReactNode {
  const { index, row, columns, selected, activeColumn, opened, typed } = props;
  function content(column: GridColumn): ReactNode {
    if (!row)
      return column.id === "product" && <div role="img" aria-label="Loading" className="h-3 w-40 rounded bg-subtle" />;
    if (row.kind !== "charge") return <TableCell row={row} column={column} />;
    if (column.id === "product") return <ProductCell row={row} selected={selected} />;
    return <Figure row={row} column={column} typed={typed?.findLast((cell) => cell.column === column.id)} />;
  }
  const look = { charge: "hover:bg-canvas", heading: "bg-canvas font-semibold", subtotal: "font-semibold" }[
    row?.kind ?? "charge"
  ];
  return (
    <tr
      aria-rowindex={index + 2}
      aria-selected={selected || undefined}
      data-index={index}
      style={{ height: ROW_HEIGHT }}
      className={cn("bg-surface", selected ? "bg-accent-soft" : look)}
    >
      {columns.map((column) => {
        const active = column.id === activeColumn;
        const Cell = column.id === "product" ? "th" : "td";
        const editable = row?.kind === "charge" && editorOf(column, row) !== undefined;
        return (
          <Cell
            key={column.id}
            id={active ? ACTIVE_CELL_ID : undefined}
            scope={Cell === "th" ? "row" : undefined}
            aria-readonly={column.editor && !editable ? true : undefined}
            data-column={column.id}
            className={cn(
              "border-b px-2 font-[weight:inherit]",
              stickyClass(column),
              column.isText ? "text-left" : "text-right tabular-nums",
              editable && "cursor-cell hover:shadow-[inset_0_0_0_1px_var(--color-line-strong)]",
              row?.kind === "charge" && column.opens?.(row) && "cursor-pointer",
              active && "outline-accent -outline-offset-2 group-focus-within/grid:outline-2",
            )}
          >
            {content(column)}
            {active && opened}
          </Cell>
        );
      })}
    </tr>
  );
});
