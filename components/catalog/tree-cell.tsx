import { CornerDownRight } from "lucide-react";
import type { ReactNode } from "react";

export function TreeCell({ depth, children }: { depth: number; children: ReactNode }): ReactNode {
  return (
    <div
      className="flex items-center gap-2"
      style={{ paddingLeft: `${Math.max(Math.min(depth, 10) - 1, 0) * 1.5}rem` }}
    >
      {depth > 0 && (
        <CornerDownRight className="size-4 shrink-0 text-muted" role="img" aria-label={`Level ${depth + 1}`} />
      )}
      {children}
    </div>
  );
}
