"use client";

import type { ReactNode } from "react";
import { useFieldArray } from "react-hook-form";
import { RulesField } from "@/components/rules/rules-field";
import type { PriceBook } from "@/lib/engine/schema/catalog";
import { ChargesCard } from "./charges-card";
import { DiscountCard } from "./limits-cards";
import { PricesCard } from "./prices-card";

export function PricingSection({ books }: { books: PriceBook[] }): ReactNode {
  // Both cards change the prices: a charge brings one along, and takes its own away.
  const priceList = useFieldArray({ name: "prices" });
  return (
    <>
      <ChargesCard books={books} priceList={priceList} />
      <PricesCard books={books} priceList={priceList} />
      <DiscountCard />
      <RulesField scope="pricing" />
    </>
  );
}
