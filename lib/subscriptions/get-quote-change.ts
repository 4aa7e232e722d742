import { z } from "zod";
import { findQuoteChange, findSubscription, findVersionMadeBy } from "@/db/queries/subscriptions";
import { operation } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";
import type { ChangeReport } from "@/lib/engine/result";
import { name } from "@/lib/engine/schema/scalars";
import { priceQuote } from "@/lib/quotes/price-quote";
import { mayChangeQuote, quoteToRead } from "@/lib/quotes/quote-access";
import { whyStale } from "./stale-change";
import { type ChangeChoices, subscriptionLabel } from "./subscription";
import { maySeeSubscription } from "./subscription-access";

export interface QuoteChangeView {
  /** `id` is absent for someone who may see the quote but not the subscription. */
  subscription: { id?: string; label: string };
  currency: string;
  /** The version that an accepted quote made. */
  madeVersion?: number;
  /** Absent on the quote that began the subscription. */
  report?: ChangeReport;
  choices: ChangeChoices;
  stale?: string;
  mayChange: boolean;
}

/** What a quote does to its subscription. */
export const getQuoteChange = operation({
  needs: "signedIn",
  input: z.object({ id: name }),
  run: async (actor, { id }): Promise<QuoteChangeView> => {
    const quote = await quoteToRead(actor, id);
    const [change, made] = [await findQuoteChange(id), await findVersionMadeBy(id)];
    const subscription = await findSubscription((change ?? made)?.subscriptionId ?? "");
    if (!subscription) throw new Refusal("notFound", "This quote belongs to no subscription yet.");
    const { result } = await priceQuote(quote);
    const { kind: _, ...terms } = change?.terms ?? {};
    return {
      subscription: {
        id: maySeeSubscription(actor, subscription) ? subscription.id : undefined,
        label: subscriptionLabel(subscription),
      },
      currency: result.currency,
      madeVersion: made?.version,
      report: result.change,
      choices: { ...terms, effectiveDate: result.startDate, endDate: result.endDate },
      stale: made ? undefined : await whyStale(quote),
      mayChange: mayChangeQuote(actor, quote) && !made && !subscription.terminatedOn,
    };
  },
});
