"use client";

import { ArrowDown, ArrowUp, ChevronRight, Copy, Trash2 } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { flushSync } from "react-dom";
import { IconButton } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import type { ItemListState } from "./use-item-list";

interface Props<Item> {
  list: ItemListState<Item>;
  label: string;
  /** The indexes to show, in order. By default, all. */
  shown?: number[];
  /** A key whose values keep their places when items move. */
  staying?: keyof Item;
  title: (item: Item) => string;
  summary?: (item: Item) => ReactNode;
  duplicate?: (item: Item) => Item;
  /** The last item cannot be removed. */
  needsOne?: boolean;
  empty?: ReactNode;
  /** The fields of an item, whose names begin with `prefix`. */
  children: (prefix: string, item: Item, index: number) => ReactNode;
}

/** Rows that open to show their fields, and can be moved and removed. */
export function ItemList<Item>(props: Props<Item>): ReactNode {
  const { list, label, shown = [...list.items.keys()], staying, title, summary, duplicate, needsOne, empty } = props;
  const element = useRef<HTMLOListElement>(null);
  if (shown.length === 0) return empty && <p className="text-muted">{empty}</p>;

  function move(position: number, step: number): void {
    flushSync(() => list.swap(shown[position] ?? 0, shown[position + step] ?? 0, staying));
    const row = element.current?.children[position + step]?.firstElementChild;
    const again = row?.querySelector<HTMLElement>(`[data-step="${step}"]:enabled`);
    (again ?? row?.querySelector("button"))?.focus();
  }

  return (
    <ol ref={element} aria-label={label} className="divide-y rounded-lg border bg-surface">
      {shown.map((index, position) => {
        const item = list.items[index] as Item;
        const name = title(item);
        const isOpen = list.open === index;
        const error = list.errorAt(index);
        return (
          <li key={index} data-field={`${list.name}.${index}`}>
            <div className="flex items-center gap-0.5 pr-1.5">
              <button
                type="button"
                aria-expanded={isOpen}
                onClick={() => list.toggle(index)}
                className="flex h-10 min-w-0 flex-1 items-center gap-2 rounded-lg px-2.5 text-left -outline-offset-2"
              >
                <ChevronRight className={cn("size-4 shrink-0 text-muted", isOpen && "rotate-90")} aria-hidden />
                <span className="max-w-[65%] shrink-0 truncate font-medium">{name}</span>{" "}
                <span className={cn("truncate text-[13px]", error ? "text-danger" : "text-muted")}>
                  {error ?? summary?.(item)}
                </span>
              </button>
              {shown.length > 1 &&
                [-1, 1].map((step) => (
                  <IconButton
                    key={step}
                    size="sm"
                    data-step={step}
                    label={`Move ${name} ${step < 0 ? "up" : "down"}`}
                    icon={step < 0 ? ArrowUp : ArrowDown}
                    disabled={shown[position + step] === undefined}
                    onClick={() => move(position, step)}
                  />
                ))}
              {duplicate && (
                <IconButton
                  size="sm"
                  label={`Duplicate ${name}`}
                  icon={Copy}
                  onClick={() => list.add(duplicate(item))}
                />
              )}
              {!(needsOne && shown.length === 1) && (
                <IconButton size="sm" label={`Remove ${name}`} icon={Trash2} onClick={() => list.remove(index, name)} />
              )}
            </div>
            {isOpen && (
              <div key={list.revision} className="@container space-y-4 border-t border-dashed p-3">
                {props.children(`${list.name}.${index}.`, item, index)}
              </div>
            )}
          </li>
        );
      })}
    </ol>
  );
}

/** Fields side by side where there is room. */
export function FieldRow({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid @lg:auto-cols-fr @lg:grid-flow-col gap-4">{children}</div>;
}
