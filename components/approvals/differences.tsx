import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/notice";
import type { Difference, LineDifference } from "@/lib/revisions/compare-snapshots";
import { LINE_CHANGES } from "@/lib/revisions/line-changes";

const TONES: Record<LineDifference["kind"], Tone> = { added: "success", removed: "danger", changed: "accent" };

export function LineKindBadge({ kind }: Pick<LineDifference, "kind">): ReactNode {
  return <Badge tone={TONES[kind]}>{LINE_CHANGES[kind]}</Badge>;
}

/** Of a line that was added or removed there is only one side to show. */
export function Differences({
  differences,
  kind = "changed",
}: Pick<LineDifference, "differences"> & Partial<LineDifference>): ReactNode {
  const change = ({ before, after }: Difference): ReactNode =>
    kind === "changed" ? (
      <>
        <span className="text-muted">{before || "None"}</span>{" "}
        <ArrowRight className="inline size-3.5 text-muted" role="img" aria-label="to" />{" "}
        <span className="font-medium">{after || "None"}</span>
      </>
    ) : (
      before || after
    );
  return (
    <dl className="grid grid-cols-[minmax(0,7rem)_minmax(0,1fr)] gap-x-3 gap-y-1 sm:grid-cols-[minmax(0,11rem)_minmax(0,1fr)]">
      {differences.map((difference) => (
        <div key={difference.label} className="contents">
          <dt className="wrap-anywhere text-muted">{difference.label}</dt>
          <dd className="wrap-anywhere tabular-nums">{change(difference)}</dd>
        </div>
      ))}
    </dl>
  );
}
