import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { Figure, Instant, Money } from "@/components/ui/formatted";
import { Badge } from "@/components/ui/notice";
import { Card } from "@/components/ui/page";
import type { Changes, Review } from "@/lib/approvals/get-review";
import { Differences, LineKindBadge } from "./differences";

export function KeyFigures({ figures }: Pick<Review, "figures">): ReactNode {
  return (
    <Card title="Key figures">
      <dl className="grid grid-cols-2 gap-x-4 gap-y-3 sm:grid-cols-3">
        {figures.map(([label, value], i) => (
          <div key={label} className="min-w-0">
            <dt className="text-[13px] text-muted">{label}</dt>
            <dd className={cn("wrap-anywhere tabular-nums", i < 2 ? "font-semibold text-lg" : "font-medium")}>
              {value}
            </dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}

function More({ count }: { count: number }): ReactNode {
  return (
    count > 0 && (
      <p className="text-muted">
        And <Figure value={count} /> more. Open the quote to see every line.
      </p>
    )
  );
}

export function ChangesSince({ changes: { since, quote, lines, lineCount } }: { changes: Changes }): ReactNode {
  return (
    <Card title={`Changed since you ${since.decision}`} description={<Instant at={since.at} />}>
      {quote.length + lineCount === 0 && <p className="text-muted">Nothing has changed.</p>}
      {quote.length > 0 && <Differences differences={quote} />}
      {lines.map((line) => (
        <div key={line.id} className="space-y-1">
          <h3 className="wrap-anywhere font-medium">
            {line.name} <LineKindBadge kind={line.kind} />
          </h3>
          <Differences {...line} />
        </div>
      ))}
      <More count={lineCount - lines.length} />
    </Card>
  );
}

export function ReviewLines({ review: { lines, lineCount, currency, description } }: { review: Review }): ReactNode {
  const hasOptional = lines.some((line) => line.optional);
  return (
    <Card
      title="Lines"
      description={hasOptional && "Optional lines are outside the total. Your approval lets the buyer take them."}
    >
      {description && <p className="wrap-anywhere whitespace-pre-wrap">{description}</p>}
      <ul className="space-y-2.5">
        {lines.map((line) => (
          <li key={line.id} className={cn("flex justify-between gap-3", line.isOption && "pl-4")}>
            <div className="min-w-0">
              <p className="wrap-anywhere font-medium">
                {line.name} {line.optional && <Badge>Optional</Badge>}
              </p>
              <p className="text-[13px] text-muted">
                Quantity {line.quantity}
                {line.discount && ` · ${line.discount} off`}
              </p>
            </div>
            <div className="text-right">
              <Money amount={line.netTotal} currency={currency} />
              {line.netTotal !== line.listTotal && (
                <p className="text-[13px] text-muted">
                  List <Money amount={line.listTotal} currency={currency} />
                </p>
              )}
            </div>
          </li>
        ))}
      </ul>
      <More count={lineCount - lines.length} />
    </Card>
  );
}
