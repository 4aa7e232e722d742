import type { Quote } from "@/db/queries/quotes";
import { findQuoteChange, findSubscription } from "@/db/queries/subscriptions";
import { Refusal } from "@/lib/core/refusal";

/** Why a change can be neither sent nor accepted, in words for the rep and the buyer alike; nothing if it can. */
export async function whyStale(quote: Quote): Promise<string | undefined> {
  const change = quote.kind === "new" ? undefined : await findQuoteChange(quote.id);
  const subscription = change && (await findSubscription(change.subscriptionId));
  if (!change || !subscription) return undefined;
  if (subscription.version !== change.baseVersion) {
    return subscription.terminatedOn
      ? "The subscription has been terminated since this quote was drafted."
      : "The subscription has changed since this quote was drafted, so the quote must be rebased on it first.";
  }
  return subscription.customerId && subscription.customerId !== quote.customerId
    ? "This quote must be for the subscription's own customer."
    : undefined;
}

export async function assertCurrent(quote: Quote): Promise<void> {
  const why = await whyStale(quote);
  if (why) throw new Refusal("conflict", why);
}
