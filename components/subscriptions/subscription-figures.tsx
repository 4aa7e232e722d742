import type { ReactNode } from "react";
import { DateText, Money } from "@/components/ui/formatted";
import { Link } from "@/components/ui/link";
import type { SubscriptionView } from "@/lib/subscriptions/get-subscription";

export function SubscriptionFigures({ subscription }: { subscription: SubscriptionView }): ReactNode {
  const { customer, currency, startDate, endDate, terminatedOn, today } = subscription;
  const figures: Record<string, ReactNode> = {
    Customer: customer ? (
      <Link href={`/customers/${customer.id}`} className="hover:text-accent hover:underline">
        {customer.name}
      </Link>
    ) : (
      "None"
    ),
    Starts: <DateText date={startDate} />,
    [terminatedOn ? "Terminated as of" : "Ends"]: <DateText date={terminatedOn ?? endDate} />,
    [today < startDate ? "MRR at the start" : "MRR today"]: <Money amount={subscription.mrr} currency={currency} />,
    "Contract value": <Money amount={subscription.value} currency={currency} />,
  };
  return (
    <dl className="flex flex-wrap gap-x-12 gap-y-3 rounded-lg border bg-surface px-4 py-3">
      {Object.entries(figures).map(([label, value]) => (
        <div key={label} className="min-w-0">
          <dt className="text-muted text-xs">{label}</dt>
          <dd className="wrap-anywhere font-semibold text-base">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
