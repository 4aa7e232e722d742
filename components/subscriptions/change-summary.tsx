"use client";

import type { ReactNode } from "react";
import { Card } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import { useFormat } from "@/components/ui/use-format";
import type { ChangeReport } from "@/lib/engine/result";
import { KIND_LABELS } from "@/lib/quotes/status";
import { Delta } from "./comparison";

type Summary = Pick<ChangeReport, "kind" | "effectiveDate" | "mrr" | "value">;

/** What a change does to the contract as a whole. Buyers and approvers read it too. */
export function ChangeSummary({ report, currency }: { report: Summary; currency: string }): ReactNode {
  const format = useFormat();
  const show = (amount: string): string => format.money(amount, currency);
  const rows = [
    { label: "Contract value", ...report.value },
    { label: "Recurring, per month", ...report.mrr },
  ];
  return (
    <Card
      title="What changes"
      description={`${KIND_LABELS[report.kind]}, taking effect on ${format.date(report.effectiveDate)}`}
      flush
    >
      <Table
        label="What changes"
        rows={rows}
        rowKey={(row) => row.label}
        columns={[
          { header: "Figure", hideHeader: true, cell: (row) => <span className="font-medium">{row.label}</span> },
          { header: "Before", figure: true, cell: (row) => show(row.before) },
          { header: "After", figure: true, cell: (row) => show(row.after) },
          { header: "Change", figure: true, cell: (row) => <Delta of={row} show={show} /> },
        ]}
      />
    </Card>
  );
}
