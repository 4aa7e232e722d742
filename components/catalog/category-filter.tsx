"use client";

import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useListAddress } from "@/components/ui/list-controls";
import { Picker } from "@/components/ui/picker";
import { optionSource } from "./entity-picker";

export function CategoryFilter(): ReactNode {
  const change = useListAddress();
  return (
    <Picker
      aria-label="Filter by category"
      empty="Any category"
      className="w-48"
      value={useSearchParams().get("category") ?? ""}
      onChange={(category) => change({ category })}
      {...optionSource("category")}
    />
  );
}
