import type { ReactNode } from "react";
import { RowLink } from "@/components/ui/data-list";
import { DateText, Money } from "@/components/ui/formatted";
import { Link } from "@/components/ui/link";
import { Badge, type Tone } from "@/components/ui/notice";
import type { Column } from "@/components/ui/table";
import { STATUS_LABELS } from "@/lib/quotes/status";
import type { SubscriptionRow } from "@/lib/subscriptions/list-subscriptions";
import { STANDING_LABELS, type Standing } from "@/lib/subscriptions/subscription";

const TONES: Record<Standing, Tone> = {
  upcoming: "accent",
  active: "success",
  ended: "neutral",
  terminated: "warning",
};

export function StandingBadge({ standing }: { standing: Standing }): ReactNode {
  return <Badge tone={TONES[standing]}>{STANDING_LABELS[standing]}</Badge>;
}

export const SUBSCRIPTION_COLUMNS: Column<SubscriptionRow>[] = [
  {
    header: "Number",
    sort: "number",
    className: "whitespace-nowrap",
    cell: (row) => <RowLink href={`/subscriptions/${row.id}`}>{row.label}</RowLink>,
  },
  { header: "Name", sort: "name", cell: (row) => row.name },
  { header: "Customer", sort: "customer", cell: (row) => row.customerName },
  { header: "Status", cell: (row) => <StandingBadge standing={row.standing} /> },
  { header: "Ends", sort: "endDate", cell: (row) => <DateText date={row.endDate} /> },
  {
    header: "Renewal",
    cell: ({ renewal }) =>
      renewal && (
        <Link href={`/quotes/${renewal.id}`} className="link whitespace-nowrap">
          {renewal.label}, {STATUS_LABELS[renewal.status].toLowerCase()}
        </Link>
      ),
  },
  { header: "MRR at the end", figure: true, cell: (row) => <Money amount={row.closingMrr} currency={row.currency} /> },
  { header: "Contract value", figure: true, cell: (row) => <Money amount={row.value} currency={row.currency} /> },
];
