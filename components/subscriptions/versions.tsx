import type { ReactNode } from "react";
import { RowLink } from "@/components/ui/data-list";
import { DateText, Instant, Money } from "@/components/ui/formatted";
import { Link } from "@/components/ui/link";
import { Badge } from "@/components/ui/notice";
import { Card } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import { KIND_LABELS, quoteLabel, STATUS_LABELS } from "@/lib/quotes/status";
import type { SubscriptionView } from "@/lib/subscriptions/get-subscription";

export function OpenChanges({ subscription }: { subscription: SubscriptionView }): ReactNode {
  const { openChanges, currency, newestVersion } = subscription;
  if (openChanges.length === 0) return null;
  return (
    <Card title="Changes under way" flush>
      <Table
        label="Changes under way"
        rows={openChanges}
        rowKey={(change) => change.quoteId}
        columns={[
          {
            header: "Quote",
            cell: (change) => <RowLink href={`/quotes/${change.quoteId}/changes`}>{quoteLabel(change)}</RowLink>,
          },
          { header: "Kind", cell: (change) => KIND_LABELS[change.kind] },
          {
            header: "Status",
            cell: (change) => (
              <span className="flex gap-2">
                {STATUS_LABELS[change.status]}
                {change.baseVersion < newestVersion && <Badge tone="warning">Needs rebasing</Badge>}
              </span>
            ),
          },
          {
            header: "Change in value",
            figure: true,
            cell: (change) => <Money amount={change.total} currency={currency} />,
          },
        ]}
      />
    </Card>
  );
}

export function Versions({ subscription }: { subscription: SubscriptionView }): ReactNode {
  const { id, versions, currency } = subscription;
  return (
    <Card title="Versions" flush>
      <Table
        label="Versions"
        rows={versions}
        rowKey={(version) => version.quoteId}
        columns={[
          {
            header: "Version",
            cell: ({ version }) => (
              <RowLink href={`/subscriptions/${id}?version=${version}`}>Version {version}</RowLink>
            ),
          },
          { header: "Kind", cell: ({ kind }) => KIND_LABELS[kind] },
          { header: "Takes effect", cell: ({ effectiveDate }) => <DateText date={effectiveDate} /> },
          {
            header: "Quote",
            cell: (version) => (
              <Link href={`/quotes/${version.quoteId}`} className="link">
                {quoteLabel(version)}
              </Link>
            ),
          },
          { header: "Accepted", cell: ({ createdAt }) => <Instant at={createdAt} /> },
          {
            header: "For billing",
            cell: ({ quoteId }) => (
              <a href={`/api/order-actions/${quoteId}`} download className="link">
                Order actions
              </a>
            ),
          },
          {
            header: "Change in value",
            figure: true,
            cell: ({ delta }) => <Money amount={delta} currency={currency} />,
          },
        ]}
      />
    </Card>
  );
}
