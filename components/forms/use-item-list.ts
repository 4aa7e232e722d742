"use client";

import { useSearchParams } from "next/navigation";
import { useEffect, useEffectEvent, useId, useState } from "react";
import { get, useFormContext, useFormState, useWatch } from "react-hook-form";
import { toast } from "sonner";

export interface ItemListState<Item> {
  name: string;
  items: Item[];
  /** The index of the item whose fields are showing. */
  open?: number;
  /** Rises when items change places, so that fields bound to an index start afresh. */
  revision: number;
  toggle(index: number): void;
  add(item: Item): void;
  /** `staying` names a key whose values keep their places. */
  swap(first: number, second: number, staying?: keyof Item): void;
  /** Takes an item out and gives it. */
  take(index: number): Item;
  /** Takes an item out, and offers to undo that. */
  remove(index: number, title: string): void;
  errorAt(index: number): string | undefined;
}

export function firstMessage(errors: unknown): string | undefined {
  if (typeof errors !== "object" || errors === null) return undefined;
  if ("message" in errors && typeof errors.message === "string") return errors.message;
  return Object.values(errors).map(firstMessage).find(Boolean);
}

/** Sets a value that holds other fields, leaving nothing of what was there. */
export function useReplaceValue(): (name: string, value: unknown) => void {
  const { setValue, clearErrors } = useFormContext();
  return (name, value) => {
    clearErrors(name);
    setValue(name, value);
  };
}

/** The path of the field that the page's address points at. */
export function useLinkedField(): string {
  return useSearchParams().get("field") ?? "";
}

/**
 * A list in the enclosing form, of which one item is open. Unlike a field array, several may share one list.
 * The form must keep no default values, or a moved item would take missing keys from the one before it.
 */
export function useItemList<Item extends object>(name: string, openAtFirst?: number): ItemListState<Item> {
  const { getValues } = useFormContext();
  const replace = useReplaceValue();
  const items: Item[] = useWatch({ name }) ?? [];
  const { errors, submitCount } = useFormState();
  const linked = useLinkedField();
  const [opened, setOpened] = useState({
    index: linked.startsWith(`${name}.`) ? Number.parseInt(linked.slice(name.length + 1), 10) : openAtFirst,
    among: items.length,
  });
  // If the list grew or shrank elsewhere, the index may now be another item's.
  const open = opened.among === items.length ? opened.index : undefined;
  const setOpen = (index: number | undefined, among = items.length): void => setOpened({ index, among });
  const [revision, setRevision] = useState(0);

  const errorAt = (index: number): string | undefined => firstMessage(get(errors, `${name}.${index}`));
  const openFirstFault = useEffectEvent(() => {
    const faulty = items.findIndex((_, index) => errorAt(index));
    if (faulty >= 0) setOpen(faulty);
  });
  useEffect(() => {
    if (submitCount > 0) openFirstFault();
  }, [submitCount]);

  // An undo cannot outlive its list, whose path may then lead somewhere else.
  const undoId = useId();
  useEffect(() => () => void toast.dismiss(undoId), [undoId]);

  const current = (): Item[] => getValues(name) ?? [];
  function write(next: Item[], index: number | undefined): void {
    replace(name, next);
    setOpen(index, next.length);
    setRevision((count) => count + 1);
  }
  function take(index: number): Item {
    const item = current()[index] as Item;
    const stillOpen = open === undefined || open === index ? undefined : open - Number(open > index);
    write(current().toSpliced(index, 1), stillOpen);
    return item;
  }
  return {
    ...{ name, items, open, revision, errorAt, take },
    toggle: (index) => setOpen(open === index ? undefined : index),
    add: (item) => write([...current(), item], current().length),
    swap(first, second, staying) {
      const list = current();
      const other = (index: number): number => (index === first ? second : index === second ? first : index);
      const swapped = list.map((item, index) => ({
        ...list[other(index)],
        ...(staying && { [staying]: item[staying] }),
      }));
      write(swapped as Item[], open === undefined ? undefined : other(open));
    },
    remove(index, title) {
      const removed = take(index);
      const undo = (): void => write(current().toSpliced(index, 0, removed), undefined);
      toast(`Removed ${title}`, { id: undoId, action: { label: "Undo", onClick: undo } });
    },
  };
}
