"use client";

import { useMemo } from "react";
import { useFormat } from "@/components/ui/use-format";
import type { Format } from "@/lib/format/format";
import { useCart } from "./store/use-cart";
import type { Notation } from "./typed-values";

export interface CartNotation extends Notation {
  format: Format;
  money(amount: string): string;
  amount(amount: string): string;
}

/** How this reader writes the cart's figures. */
export function useNotation(): CartNotation {
  const format = useFormat();
  const currency = useCart((state) => state.view.figures.currency);
  return useMemo(
    () => ({
      format,
      currency,
      locale: format.locale,
      money: (amount) => format.money(amount, currency),
      amount: (amount) => format.amount(amount, currency),
    }),
    [format, currency],
  );
}
