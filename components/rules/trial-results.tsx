"use client";

import type { ReactNode } from "react";
import { Money } from "@/components/ui/formatted";
import { Badge, Notice } from "@/components/ui/notice";
import { type Column, Table } from "@/components/ui/table";
import type { RuleTrial } from "@/lib/engine";
import { FormulaFault } from "@/lib/engine/formula/errors";
import { parseFormula } from "@/lib/engine/formula/parse";
import type { TrialOutcome } from "@/lib/rules/run-trial";

type Part = RuleTrial["parts"][number];

const TESTS = /^([<>=!]+|&&|\|\||AND|OR|NOT|IN|CONTAINS|ACLMATCH|PROD_IN_CAT|HAS_\w+)$/i;

/** A test gives 1 or 0, which reads better as a word. */
function wordValue({ source, value }: Part): string | undefined {
  const part = parseFormula(source);
  if (part instanceof FormulaFault) return value;
  const head = part.kind === "call" ? part.name : "operator" in part ? part.operator : "";
  return TESTS.test(head) ? String(value !== "0") : value;
}

const PART_COLUMNS: Column<Part>[] = [
  { header: "Part of the condition", cell: ({ source }) => <code className="text-xs">{source}</code> },
  {
    header: "Value",
    figure: true,
    cell: (part) => (part.failure ? <span className="text-danger">{part.failure}</span> : wordValue(part)),
  },
];

function verdictOn(trials: RuleTrial[]): string {
  const fired = trials.filter(({ fires }) => fires).length;
  if (trials.length === 0)
    return "The rule does not run on this quote: it has no line for it, or an earlier rule skips it.";
  if (trials.some(({ failure }) => failure)) return "The rule fails on this quote, which would block the quote.";
  if (trials.length > 1) return `The rule fires for ${fired || "none"} of the ${trials.length} shown.`;
  return fired ? "The rule fires on this quote." : "The rule does not fire on this quote.";
}

function TrialRow({ trial, open }: { trial: RuleTrial; open: boolean }): ReactNode {
  const { subject = "The quote", fires, text, discount, failure, parts } = trial;
  return (
    <li>
      <details open={open}>
        <summary className="space-x-2 px-3 py-2">
          <span className="font-medium">{subject}</span>{" "}
          <Badge tone={failure ? "danger" : fires ? "success" : "neutral"}>
            {failure ? "Fails" : fires ? "Fires" : "Does not fire"}
          </Badge>{" "}
          <span className="text-muted">{failure ?? [text, discount && `(discount: ${discount})`].join(" ")}</span>
        </summary>
        {parts.length > 0 ? (
          <Table label={`Parts for ${subject}`} columns={PART_COLUMNS} rows={parts} rowKey={({ source }) => source} />
        ) : (
          <p className="px-4 pb-3 text-muted">The condition has no parts that vary.</p>
        )}
      </details>
    </li>
  );
}

export function TrialResults({ outcome: { trials, notes, totals } }: { outcome: TrialOutcome }): ReactNode {
  const weight = ({ failure, fires }: RuleTrial): number => (failure ? 2 : Number(fires));
  return (
    <>
      <p aria-live="polite" className="font-medium">
        {verdictOn(trials)}{" "}
        {totals && (
          <>
            The total goes from <Money amount={totals.without} currency={totals.currency} /> to{" "}
            <Money amount={totals.with} currency={totals.currency} />.
          </>
        )}
      </p>
      {notes.map((note) => (
        <Notice key={note}>{note}</Notice>
      ))}
      {trials.length > 0 && (
        <ul className="max-h-96 divide-y overflow-y-auto rounded-lg border">
          {trials
            .toSorted((a, b) => weight(b) - weight(a))
            .map((trial, index) => (
              <TrialRow key={`${trial.line} ${trial.subject}`} trial={trial} open={index === 0} />
            ))}
        </ul>
      )}
    </>
  );
}
