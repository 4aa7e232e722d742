import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { Card } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import type { Page } from "@/lib/core/paging";
import type { SubscriptionRow } from "@/lib/subscriptions/list-subscriptions";
import { SUBSCRIPTION_COLUMNS } from "./subscription-columns";

export function CustomerSubscriptions({
  customerId,
  page,
}: {
  customerId: string;
  page: Page<SubscriptionRow>;
}): ReactNode {
  if (page.total === 0) return null;
  const more = page.total > page.rows.length && (
    <LinkButton size="sm" href={`/subscriptions?customer=${customerId}`}>
      Show all
    </LinkButton>
  );
  return (
    <Card title="Subscriptions" actions={more} flush>
      <Table
        label="Subscriptions"
        rows={page.rows}
        rowKey={(row) => row.id}
        columns={SUBSCRIPTION_COLUMNS.filter(({ sort }) => sort !== "customer")}
      />
    </Card>
  );
}
