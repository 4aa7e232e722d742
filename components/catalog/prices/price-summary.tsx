"use client";

import type { ReactNode } from "react";
import { useFormat } from "@/components/ui/use-format";
import type { DraftPrice } from "@/lib/catalog/book-prices";
import { amountsOf } from "@/lib/catalog/price-words";

/** A price in a few words: its list price, or that of its first and last tiers. */
export function PriceSummary({ price, currency }: { price: DraftPrice; currency: string }): ReactNode {
  const format = useFormat();
  const amounts = amountsOf(price);
  const ends = amounts.filter((_, index) => index === 0 || index === amounts.length - 1);
  return (
    <span className="whitespace-nowrap tabular-nums">
      {ends.map((amount) => format.money(amount, currency)).join(" to ") || "From other lines"}
    </span>
  );
}
