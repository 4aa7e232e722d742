"use client";

import { type ReactNode, useState } from "react";
import { StatusBadge } from "@/components/quotes/status-badge";
import { Button } from "@/components/ui/button";
import { RowLink } from "@/components/ui/data-list";
import { Dialog } from "@/components/ui/dialog";
import { Money } from "@/components/ui/formatted";
import { Badge } from "@/components/ui/notice";
import { type Column, Table } from "@/components/ui/table";
import type { ResultDifference } from "@/lib/engine/reports/compare-results";
import type { AffectedQuote } from "@/lib/publishing/measure-impact";
import { RepricingDetails } from "./repricing-details";

function figure(header: string, cell: (difference: ResultDifference) => ReactNode): Column<AffectedQuote> {
  return { header, figure: true, cell: ({ repricing }) => ("fault" in repricing ? "–" : cell(repricing)) };
}

function Consequences({ repricing }: AffectedQuote): ReactNode {
  if ("fault" in repricing) return <Badge tone="danger">Cannot be priced</Badge>;
  const approvers = (list: ResultDifference["approvalsAdded"]): string =>
    [...new Set(list.map(({ approver }) => approver))].join(", ");
  const [added, removed] = [approvers(repricing.approvalsAdded), approvers(repricing.approvalsRemoved)];
  return (
    <div className="text-[13px]">
      {added && <p className="text-warning">Now needs {added}</p>}
      {removed && <p className="text-success">Less to approve for {removed}</p>}
      {repricing.errorsAdded.length > 0 && <p className="text-danger">New errors</p>}
      {repricing.dropped.length > 0 && <p className="text-danger">Loses some of its choices</p>}
    </div>
  );
}

const COLUMNS: Column<AffectedQuote>[] = [
  {
    header: "Quote",
    cell: ({ id, label, name, customerName, olderVersion }) => (
      <>
        <RowLink href={`/quotes/${id}`}>{`${label} ${name}`}</RowLink>
        <p className="text-muted text-xs">
          {[customerName, olderVersion && `still on version ${olderVersion}`].filter(Boolean).join(" · ")}
        </p>
      </>
    ),
  },
  { header: "Status", cell: ({ status }) => <StatusBadge status={status} /> },
  figure("Old total", ({ before }) => <Money amount={before.total} currency={before.currency} />),
  figure("New total", ({ after }) => <Money amount={after.total} currency={after.currency} />),
  figure("Difference", ({ delta, after }) =>
    delta ? (
      <span className="whitespace-nowrap font-medium">
        {Number(delta) > 0 && "+"}
        <Money amount={delta} currency={after.currency} />
      </span>
    ) : (
      "–"
    ),
  ),
  { header: "Approvals and errors", cell: Consequences },
];

export function ImpactTable({ quotes }: { quotes: AffectedQuote[] }): ReactNode {
  const [opened, setOpened] = useState<AffectedQuote>();
  const details: Column<AffectedQuote> = {
    header: "Details",
    hideHeader: true,
    figure: true,
    cell: (quote) => (
      <Button size="sm" variant="ghost" aria-label={`Details of ${quote.label}`} onClick={() => setOpened(quote)}>
        Details
      </Button>
    ),
  };
  return (
    <>
      <Table
        label="Open quotes that would change"
        columns={[...COLUMNS, details]}
        rows={quotes}
        rowKey={({ id }) => id}
      />
      {opened && (
        <Dialog title={`${opened.label} under the draft`} onClose={() => setOpened(undefined)}>
          <RepricingDetails repricing={opened.repricing} />
        </Dialog>
      )}
    </>
  );
}
