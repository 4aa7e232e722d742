"use client";

import { type ReactNode, useId } from "react";
import { cn } from "./cn";

export interface FieldLook {
  label: string;
  /** For a field in a table, whose column already shows the label. */
  hideLabel?: boolean;
  hint?: ReactNode;
  className?: string;
}

export interface ControlProps {
  id: string;
  "aria-invalid": boolean | undefined;
  "aria-describedby": string | undefined;
}

/** A label, a control, and its error or hint, tied together for screen readers. */
export function Field(
  props: FieldLook & { error?: ReactNode; inline?: boolean; children: (control: ControlProps) => ReactNode },
): ReactNode {
  const { label, hideLabel, hint, error, inline, className, children } = props;
  const id = useId();
  const note = error || hint;
  const control = children({
    id,
    "aria-invalid": error ? true : undefined,
    "aria-describedby": note ? `${id}-note` : undefined,
  });
  const caption = (
    <label htmlFor={id} className={hideLabel ? "sr-only" : cn("block", !inline && "mb-1 font-medium text-[13px]")}>
      {label}
    </label>
  );
  return (
    <div className={cn("relative min-w-0", className)}>
      {inline ? (
        <div className="flex items-center gap-2">
          {control}
          {caption}
        </div>
      ) : (
        <>
          {caption}
          {control}
        </>
      )}
      {note && (
        <div id={`${id}-note`} className={cn("mt-1 text-xs", inline && "ml-6", error ? "text-danger" : "text-muted")}>
          {note}
        </div>
      )}
    </div>
  );
}
