"use client";

import { type PointerEvent, type ReactNode, useRef } from "react";
import { useController, useFormContext } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { SIGNATURE_PAD, type Strokes } from "@/lib/documents/pdf/pdf-data";

const { width, height } = SIGNATURE_PAD;

function pointOf({ currentTarget, clientX, clientY }: PointerEvent): [number, number] {
  const box = currentTarget.getBoundingClientRect();
  const within = (fraction: number, size: number): number =>
    Math.round(Math.min(Math.max(fraction, 0), 1) * size * 10) / 10;
  return [within((clientX - box.left) / box.width, width), within((clientY - box.top) / box.height, height)];
}

/** Takes a signature by finger, pen or mouse, as strokes in the enclosing form. */
export function SignaturePad({ name }: { name: string }): ReactNode {
  const { field, fieldState } = useController({ name });
  const { getValues } = useFormContext();
  const pen = useRef<number>(undefined);
  const strokes = (): Strokes => getValues(name);

  function start(event: PointerEvent): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    pen.current = event.pointerId;
    field.onChange([...strokes(), [pointOf(event)]]);
  }
  function extend(event: PointerEvent): void {
    if (pen.current === event.pointerId)
      field.onChange(strokes().with(-1, [...(strokes().at(-1) ?? []), pointOf(event)]));
  }

  return (
    <div>
      <svg
        role="img"
        aria-label="Signature pad"
        viewBox={`0 0 ${width} ${height}`}
        className={cn(
          "w-full cursor-crosshair touch-none rounded-md border border-line-strong bg-canvas",
          fieldState.error && "border-danger",
        )}
        onPointerDown={start}
        onPointerMove={extend}
        onLostPointerCapture={() => {
          pen.current = undefined;
        }}
      >
        <path d={`M30 ${height - 40}H${width - 30}`} className="stroke-line-strong" />
        <path
          d={(field.value as Strokes).map((points) => `M${points[0]}L${points.join("L")}`).join("")}
          className="fill-none stroke-3 stroke-ink"
          strokeLinecap="round"
          strokeLinejoin="round"
        />
      </svg>
      <div className="mt-1 flex items-center justify-between gap-2">
        <p className={cn("text-xs", fieldState.error ? "text-danger" : "text-muted")}>
          {fieldState.error?.message ?? "Sign with a finger, a pen or the mouse."}
        </p>
        <Button size="sm" variant="ghost" onClick={() => field.onChange([])}>
          Clear
        </Button>
      </div>
    </div>
  );
}
