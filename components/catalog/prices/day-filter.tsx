"use client";

import type { ReactNode } from "react";
import { Input } from "@/components/ui/input";
import { useListAddress } from "@/components/ui/list-controls";
import { date } from "@/lib/engine/schema/scalars";

export function DayFilter({ day }: { day: string }): ReactNode {
  const change = useListAddress();
  return (
    <Input
      type="date"
      aria-label="Prices on"
      title="Prices on this day"
      className="w-36"
      defaultValue={day}
      onChange={({ target }) => date.safeParse(target.value).success && change({ on: target.value })}
    />
  );
}
