import type { ReactNode } from "react";
import { Money } from "@/components/ui/formatted";
import { Notice } from "@/components/ui/notice";
import type { Repricing } from "@/lib/publishing/reprice";
import { BeforeAfter } from "./before-after";

function Row({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-wrap justify-between gap-x-4 py-1.5">
      <dt className="wrap-anywhere">{label}</dt>
      <dd className="ml-auto">{children}</dd>
    </div>
  );
}

/** Everything that another catalog changes about one quote. */
export function RepricingDetails({ repricing }: { repricing: Repricing }): ReactNode {
  if ("fault" in repricing) return <Notice tone="danger">It cannot be priced. {repricing.fault}</Notice>;
  const { before, after, lines, lineCount } = repricing;
  const amounts = (old?: string, now?: string): ReactNode => (
    <BeforeAfter
      before={
        old && (old !== now || before.currency !== after.currency) && <Money amount={old} currency={before.currency} />
      }
      after={now && <Money amount={now} currency={after.currency} />}
    />
  );
  const notes = [
    ...repricing.dropped.map((text) => ({ tone: "warning" as const, text })),
    ...repricing.errorsAdded.map((text) => ({ tone: "warning" as const, text: `New error: ${text}` })),
    ...repricing.approvalsAdded.map(({ approver, rule }) => ({
      tone: "warning" as const,
      text: `Now needs approval by ${approver}: ${rule}`,
    })),
    ...repricing.approvalsRemoved.map(({ approver, rule }) => ({
      tone: "success" as const,
      text: `No longer needs approval by ${approver}: ${rule}`,
    })),
    ...repricing.errorsRemoved.map((text) => ({ tone: "success" as const, text: `No longer an error: ${text}` })),
  ];
  return (
    <div className="space-y-2">
      <dl className="divide-y">
        {lines.map((line) => (
          <Row key={line.id} label={line.before === undefined ? `${line.name} (added)` : line.name}>
            {amounts(line.before, line.after)}
          </Row>
        ))}
        {lineCount > lines.length && <Row label="Other lines that change">{lineCount - lines.length}</Row>}
        <Row label="Total">
          <span className="font-semibold">{amounts(before.total, after.total)}</span>
        </Row>
        {before.tax !== after.tax && <Row label="Tax">{amounts(before.tax, after.tax)}</Row>}
        {before.upfront !== after.upfront && <Row label="Due upfront">{amounts(before.upfront, after.upfront)}</Row>}
      </dl>
      {notes.map(({ tone, text }) => (
        <Notice key={text} tone={tone}>
          {text}
        </Notice>
      ))}
    </div>
  );
}
