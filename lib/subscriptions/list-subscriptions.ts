import { z } from "zod";
import { listSubscriptionRows, openChangesOf, type Subscription } from "@/db/queries/subscriptions";
import { companyClock } from "@/lib/company/load-company";
import { operation } from "@/lib/core/operation";
import { listQuerySchema, type Page } from "@/lib/core/paging";
import { name } from "@/lib/engine/schema/scalars";
import { shiftDate } from "@/lib/engine/terms/days";
import { seesAllQuotes } from "@/lib/people/actor";
import { type QuoteStatus, quoteLabel } from "@/lib/quotes/status";
import { RENEWAL_NOTICE_DAYS, type Standing, standingOf, subscriptionLabel } from "./subscription";

export type SubscriptionRow = Omit<Subscription, "search"> & {
  label: string;
  customerName: string | null;
  standing: Standing;
  /** A renewal quote that is under way. */
  renewal?: { id: string; label: string; status: QuoteStatus };
};

export const listSubscriptions = operation({
  needs: "quote",
  input: listQuerySchema.extend({
    show: z.enum(["due", "upcoming", "active", "ended", "terminated"]).optional().catch(undefined),
    customer: name.optional().catch(undefined),
  }),
  run: async (actor, { show, customer, ...query }): Promise<Page<SubscriptionRow>> => {
    const { today } = await companyClock();
    const due = {
      from: shiftDate(today, { days: -RENEWAL_NOTICE_DAYS }),
      to: shiftDate(today, { days: RENEWAL_NOTICE_DAYS }),
    };
    const page = await listSubscriptionRows(query, {
      today,
      ownerId: seesAllQuotes(actor) ? undefined : actor.id,
      customerId: customer,
      ...(show === "due" ? { due } : { standing: show }),
    });
    const changes = await openChangesOf(page.rows.map((row) => row.id));
    const rows = page.rows.map(({ search: _, ...row }) => {
      const renewal = changes.findLast((change) => change.subscriptionId === row.id && change.kind === "renewal");
      return {
        ...row,
        label: subscriptionLabel(row),
        standing: standingOf(row, today),
        renewal: renewal && { id: renewal.quoteId, label: quoteLabel(renewal), status: renewal.status },
      };
    });
    return { ...page, rows };
  },
});
