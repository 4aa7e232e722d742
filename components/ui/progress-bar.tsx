import type { ReactNode } from "react";

const LEAST_WIDTH = 3;

export function ProgressBar({ label, fraction }: { label: string; fraction: number }): ReactNode {
  const percent = Math.round(Math.min(fraction, 1) * 100);
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent}
      className="h-1.5 overflow-hidden rounded-full bg-subtle"
    >
      <div
        className="h-full rounded-full bg-accent-solid transition-[width]"
        style={{ width: `${Math.max(percent, LEAST_WIDTH)}%` }}
      />
    </div>
  );
}
