"use client";

import type { ReactNode } from "react";
import { CartesianGrid, Line, LineChart, ReferenceDot, Tooltip, XAxis, YAxis } from "recharts";
import { useFormat } from "@/components/ui/use-format";
import type { CurvePoint, TierCurve } from "@/lib/engine/editing/tier-curve";

const TICK = { fill: "var(--chart-text)", fontSize: 11 };

/** Numbers only place the line. The amounts that it shows are the engine's text. */
const placed = (point: CurvePoint): CurvePoint & { x: number; y: number } => ({
  ...point,
  x: Number(point.quantity),
  y: Number(point.total),
});

export function TierChart({ curve, currency }: { curve: TierCurve; currency: string }): ReactNode {
  const format = useFormat();
  const compact = new Intl.NumberFormat(format.locale, { notation: "compact", maximumFractionDigits: 2 });
  const axis = {
    type: "number",
    tick: TICK,
    tickLine: false,
    axisLine: false,
    tickFormatter: (value: number) => compact.format(value),
  } as const;
  function tip({ payload }: { payload?: readonly { payload?: CurvePoint }[] }): ReactNode {
    const point = payload?.[0]?.payload;
    return (
      point && (
        <p className="rounded-md bg-ink px-2 py-1 text-surface text-xs">
          {format.number(point.quantity)} for {format.money(point.total, currency)}
        </p>
      )
    );
  }
  return (
    <figure aria-label="Price by quantity" className="text-accent [--chart-text:--theme(--color-muted)]">
      <figcaption className="font-medium text-muted text-xs">Price by quantity ({currency})</figcaption>
      <LineChart
        responsive
        data={curve.points.map(placed)}
        className="h-40 w-full"
        margin={{ top: 10, right: 12, bottom: 0, left: 0 }}
      >
        <CartesianGrid vertical={false} className="stroke-line" />
        <XAxis dataKey="x" domain={[0, "dataMax"]} height={20} {...axis} />
        <YAxis width={44} {...axis} />
        <Tooltip content={tip} isAnimationActive={false} />
        <Line dataKey="y" stroke="currentColor" strokeWidth={2} dot={false} isAnimationActive={false} />
        {curve.drops.map(({ after }) => (
          <ReferenceDot
            key={after.quantity}
            x={placed(after).x}
            y={placed(after).y}
            r={4}
            fill="currentColor"
            stroke="none"
            className="text-warning"
          />
        ))}
      </LineChart>
    </figure>
  );
}
