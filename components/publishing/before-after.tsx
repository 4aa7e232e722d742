import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";

/** An old value struck through and its new one. Either may be missing. */
export function BeforeAfter({ before, after }: { before?: ReactNode; after?: ReactNode }): ReactNode {
  return (
    <span className="wrap-anywhere tabular-nums">
      {before && <del className="text-muted">{before}</del>}
      {before && <ArrowRight className="mx-1.5 inline size-3.5 text-muted" role="img" aria-label="becomes" />}
      {after ? <ins className="no-underline">{after}</ins> : <span className="text-danger">Removed</span>}
    </span>
  );
}
