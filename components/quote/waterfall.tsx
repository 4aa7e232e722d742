"use client";

import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { useNotation } from "./use-notation";

export interface WaterfallStep {
  text: string;
  /** Null on a step that only explains. */
  amount: string | null;
  heading?: boolean;
}

/** Steps in words, each with a bar from the running total before it to the one after. */
export function Waterfall({
  label,
  steps,
  total,
}: {
  label: string;
  steps: WaterfallStep[];
  total: string;
}): ReactNode {
  const { amount: write, money } = useNotation();
  // Floats are used for drawing only.
  const levels = [0];
  for (const { amount } of steps) levels.push((levels.at(-1) ?? 0) + Number(amount));
  const low = Math.min(...levels);
  const range = Math.max(...levels) - low || 1;
  const bar = (from: number, to: number, colour: string): ReactNode => (
    <span
      className={cn("mt-1 block h-2.5 min-w-0.5 rounded-xs", colour)}
      style={{
        marginLeft: `${((Math.min(from, to) - low) / range) * 100}%`,
        width: `${(Math.abs(to - from) / range) * 100}%`,
      }}
    />
  );
  const rows = steps.map((step, index) => ({
    ...step,
    key: index,
    from: levels[index] ?? 0,
    to: levels[index + 1] ?? 0,
  }));
  return (
    <table aria-label={label} className="w-full [&_td]:py-1 [&_td]:align-top">
      <tbody>
        {rows.map(({ key, text, amount, heading, from, to }) => (
          <tr key={key}>
            <td
              colSpan={amount === null ? 3 : 1}
              className={cn("wrap-anywhere", heading ? "pt-2! font-medium" : amount === null && "text-muted")}
            >
              {text}
            </td>
            {amount !== null && (
              <td className="w-24 min-w-24 px-3">{bar(from, to, to < from ? "bg-warning" : "bg-accent/50")}</td>
            )}
            {amount !== null && <td className="whitespace-nowrap text-right tabular-nums">{write(amount)}</td>}
          </tr>
        ))}
        <tr className="border-t font-semibold">
          <td>Total</td>
          <td className="w-24 min-w-24 px-3">{bar(0, Number(total), "bg-accent-solid")}</td>
          <td className="w-0 whitespace-nowrap text-right tabular-nums">{money(total)}</td>
        </tr>
      </tbody>
    </table>
  );
}
