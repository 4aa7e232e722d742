"use client";

import { type ClipboardEvent, type ReactNode, useEffect, useRef } from "react";
import { newLineId, withNewIds } from "@/lib/quotes/line-tree";
import type { Offer } from "@/lib/quotes/screen/offers";
import { useScreen } from "../screen-context";
import { useCartStore } from "../store/use-cart";
import { ProductSearch } from "./product-search";

/** The search box above the grid. It keeps the focus, so that one product can follow another. */
export function QuickAdd({ table: group }: { table?: string }): ReactNode {
  const store = useCartStore();
  const screen = useScreen();
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const isBusy =
        event.target instanceof Element && event.target.closest("input, textarea, select, [role=dialog], [role=menu]");
      if (event.key !== "/" || isBusy) return;
      event.preventDefault();
      input.current?.focus();
    }
    document.addEventListener("keydown", onKeyDown);
    return () => document.removeEventListener("keydown", onKeyDown);
  }, []);

  function add({ code, name, line, configurable }: Offer, quantity?: string): void {
    const id = newLineId();
    if (configurable) screen.open({ kind: "configure", id, name, fresh: { ...withNewIds(line), id, quantity, group } });
    else void store.edit([{ type: "addProducts", items: [{ id, product: code, quantity, group }] }], { reveal: id });
  }
  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData("text");
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    screen.open({ kind: "paste", text });
  }
  return (
    <ProductSearch
      ref={input}
      label="Add a product"
      placeholder="Add a product by name or code"
      aria-keyshortcuts="/"
      className="min-w-52 max-w-md flex-1"
      place={{ group }}
      onPick={add}
      onPaste={onPaste}
      onLeave={() => store.settled().then(() => requestAnimationFrame(screen.focusGrid))}
    />
  );
}
