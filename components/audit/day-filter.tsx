"use client";

import { useSearchParams } from "next/navigation";
import { type ReactNode, useId } from "react";
import { Input } from "@/components/ui/input";
import { useListAddress } from "@/components/ui/list-controls";

export function DayFilter({ name, label }: { name: string; label: string }): ReactNode {
  const id = useId();
  const change = useListAddress();
  const chosen = useSearchParams().get(name) ?? "";
  return (
    <span className="flex items-center gap-1.5">
      <label htmlFor={id} className="text-[13px] text-muted">
        {label}
      </label>
      <Input
        id={id}
        type="date"
        className="w-36"
        defaultValue={chosen}
        onChange={({ target }) => change({ [name]: target.value })}
      />
    </span>
  );
}
