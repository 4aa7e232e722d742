"use client";

import { Search, SlidersHorizontal } from "lucide-react";
import { type ComponentProps, type KeyboardEvent, type ReactNode, useId, useRef, useState } from "react";
import { toast } from "sonner";
import { cn } from "@/components/ui/cn";
import { Input } from "@/components/ui/input";
import { FLOATING } from "@/components/ui/popover";
import type { Offer, Place } from "@/lib/quotes/screen/offers";
import { ask, useAnswer } from "../store/use-answer";
import { useCartStore } from "../store/use-cart";

/** "12 x router" asks for twelve. Without the spaces it may well be a product's name, such as "4x4". */
const WITH_QUANTITY = /^\s*(\d{1,9})\s*[x×*]\s+(\S.*)$/i;

interface Props extends Omit<ComponentProps<"input">, "onSelect"> {
  label: string;
  place: Place;
  onPick: (offer: Offer, quantity?: string) => void;
  /** The down arrow was pressed with nothing typed. Without this, it lists what there is. */
  onLeave?: () => void;
}

/** Searches as you type. Enter takes the best match for what was typed, even if the list has yet to catch up. */
export function ProductSearch({ label, place, onPick, onLeave, className, ...input }: Props): ReactNode {
  const store = useCartStore();
  const id = useId();
  const [text, setText] = useState("");
  const [open, setOpen] = useState(false);
  const picking = useRef(Promise.resolve());
  const [at, setAt] = useState(0);
  const [, quantity, q = text] = WITH_QUANTITY.exec(text) ?? [];
  const question = { ask: "offers" as const, ...place, q };
  const { data, error, isPlaceholderData } = useAnswer(question, open);
  const offers = open ? (data?.offers ?? []) : [];

  function type(typed: string): void {
    setText(typed);
    setAt(0);
    setOpen(typed.trim() !== "");
  }
  function pick(shown?: Offer): void {
    type("");
    const finding =
      shown ??
      ask(store, question).then(
        ({ offers: [best] }) => best ?? `Nothing on offer matches “${q}”.`,
        (failure: Error) => failure.message,
      );
    // Searches may be answered in any order, but products are added in the order in which they were typed.
    picking.current = picking.current.then(async () => {
      const found = await finding;
      if (typeof found !== "string") return onPick(found, quantity);
      toast.error(found);
      setText((current) => current || text);
    });
  }
  function highlight(index: number): void {
    setAt(index);
    document.getElementById(`${id}-${index}`)?.scrollIntoView({ block: "nearest" });
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === "ArrowDown" && !open) text === "" && onLeave ? void picking.current.then(onLeave) : setOpen(true);
    else if (event.key === "ArrowDown") highlight(Math.min(at + 1, offers.length - 1));
    else if (event.key === "ArrowUp") highlight(Math.max(at - 1, 0));
    else if (event.key === "Enter" && (open || text.trim()))
      pick(isPlaceholderData && at === 0 ? undefined : offers[at]);
    else if (event.key === "Escape") type("");
    else return;
    event.preventDefault();
  }

  return (
    <div className={cn("relative", className)}>
      <Search className="pointer-events-none absolute top-2 left-2.5 size-4 text-muted" aria-hidden />
      <Input
        role="combobox"
        aria-label={label}
        aria-expanded={offers.length > 0}
        aria-controls={id}
        aria-autocomplete="list"
        aria-activedescendant={offers[at] ? `${id}-${at}` : undefined}
        autoComplete="off"
        maxLength={200}
        className="pl-8"
        value={text}
        onChange={({ target }) => type(target.value)}
        onClick={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={onKeyDown}
        {...input}
      />
      <div
        hidden={!open || !(data || error)}
        className={cn(FLOATING, "absolute top-9 left-0 w-[34rem] max-w-[calc(100vw-3rem)]")}
      >
        <div
          id={id}
          role="listbox"
          aria-label="Products"
          hidden={offers.length === 0}
          className="max-h-80 overflow-y-auto p-1"
        >
          {offers.map((offer, index) => (
            <div
              key={offer.code}
              id={`${id}-${index}`}
              role="option"
              tabIndex={-1}
              aria-selected={index === at}
              className="flex h-8 cursor-pointer items-center gap-2 rounded px-2 aria-selected:bg-subtle"
              onMouseMove={() => setAt(index)}
              onMouseDown={(event) => {
                event.preventDefault();
                pick(offer);
              }}
            >
              <span className="truncate">{offer.name}</span>
              <span className="max-w-32 shrink-0 truncate text-muted text-xs">{offer.code}</span>
              {offer.configurable && (
                <SlidersHorizontal role="img" aria-label="Configurable" className="size-3 shrink-0 text-muted" />
              )}
              <span className="ml-auto shrink-0 text-muted text-xs tabular-nums">{offer.price}</span>
            </div>
          ))}
        </div>
        <p role="status" className={cn("px-3 py-2 text-muted text-xs", offers.length > 0 && "border-t")}>
          {error?.message ??
            (offers.length === 0
              ? "Nothing on offer matches."
              : `${data?.more ? "Keep typing to find more. " : ""}Start with “12 x ” to add twelve.`)}
        </p>
      </div>
    </div>
  );
}
