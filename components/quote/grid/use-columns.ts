"use client";

import { useEffect, useMemo, useState } from "react";
import { useCart } from "../store/use-cart";
import { useNotation } from "../use-notation";
import { type GridColumn, gridColumns } from "./columns";

const STORAGE_KEY = "quotewright.columns";

export interface Columns {
  all: GridColumn[];
  shown: GridColumn[];
  toggle(column: GridColumn): void;
}

/** The columns that this quote has, less those that the person has hidden in this browser. */
export function useColumns(): Columns {
  const notation = useNotation();
  // As text, so that the columns stay the same objects from one answer to the next.
  const needs = useCart(({ view: { hasUpfront, outputs, figures } }) =>
    JSON.stringify({
      hasUpfront,
      outputs,
      hasShares: figures.adjustments.length > 0,
      hasCosts: figures.cost !== undefined,
      amountLength: notation.amount(figures.listTotal).length,
    }),
  );
  const [chosen, setChosen] = useState<Record<string, boolean>>({});
  useEffect(() => {
    const stored = localStorage.getItem(STORAGE_KEY);
    if (stored) setChosen(JSON.parse(stored));
  }, []);
  return useMemo(() => {
    const all = gridColumns(JSON.parse(needs), notation);
    const shown = all.filter((column) => chosen[column.id] ?? column.shown ?? true);
    function toggle(column: GridColumn): void {
      const next = { ...chosen, [column.id]: !shown.includes(column) };
      setChosen(next);
      localStorage.setItem(STORAGE_KEY, JSON.stringify(next));
    }
    return { all, shown, toggle };
  }, [needs, notation, chosen]);
}
