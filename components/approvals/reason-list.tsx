import type { ReactNode } from "react";
import { Figure } from "@/components/ui/formatted";
import type { Reason } from "@/lib/approvals/reasons";

const SHOWN_AT_ONCE = 6;

function Reasons({ reasons }: { reasons: Reason[] }): ReactNode {
  return (
    <ul className="wrap-anywhere list-disc space-y-0.5 pl-5 marker:text-muted">
      {reasons.map(({ id, text, subject, ifTaken }) => (
        <li key={id}>
          {subject && <span className="font-medium">{subject}: </span>}
          {text}
          {ifTaken && <span className="text-muted"> if the buyer takes {ifTaken.join(", ")}</span>}
        </li>
      ))}
    </ul>
  );
}

export function ReasonList({ reasons, count }: { reasons: Reason[]; count: number }): ReactNode {
  return (
    <div>
      <Reasons reasons={reasons.slice(0, SHOWN_AT_ONCE)} />
      {count > SHOWN_AT_ONCE && (
        <details>
          <summary className="py-1 text-[13px] text-muted">
            <Figure value={count - SHOWN_AT_ONCE} /> more
          </summary>
          <Reasons reasons={reasons.slice(SHOWN_AT_ONCE)} />
          {count > reasons.length && <p className="pl-5 text-muted">The quote's lines show the rest.</p>}
        </details>
      )}
    </div>
  );
}
