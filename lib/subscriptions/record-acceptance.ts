import { searchText } from "@/db/queries/helpers";
import type { Quote } from "@/db/queries/quotes";
import { nextNumber } from "@/db/queries/settings";
import {
  findQuoteChange,
  findSubscription,
  findSubscriptionVersion,
  type Subscription,
  storeSubscription,
} from "@/db/queries/subscriptions";
import { loadOffer } from "@/lib/approvals/offer";
import { audit } from "@/lib/audit/audit";
import { newId } from "@/lib/core/ids";
import { contractAfter, contractFigures, orderActions } from "@/lib/engine";
import type { Contract } from "@/lib/engine/schema/contract";
import { PERIODS } from "@/lib/engine/terms/recurrence";
import { quoteLabel } from "@/lib/quotes/status";
import { assertCurrent } from "./stale-change";
import { subscriptionLabel } from "./subscription";

const FIRST_NUMBER = 1001;
const DONE = { new: "Created", amendment: "Amended", renewal: "Renewed", termination: "Terminated" };

type Summary = Pick<
  Subscription,
  "currency" | "startDate" | "endDate" | "terminatedOn" | "recurs" | "value" | "closingMrr"
>;

function summaryOf(contract: Contract): Summary {
  const { currency, startDate, endDate, terminatedOn = null } = contract;
  const { value, mrr } = contractFigures(contract, endDate);
  const recurs = contract.lines.some(
    (line) => line.endDate >= endDate && line.charges.some(({ definition }) => PERIODS[definition.recurrence].dated),
  );
  return { currency, startDate, endDate, terminatedOn, recurs, value, closingMrr: mrr };
}

async function newSubscription(quote: Quote, now: string): Promise<Omit<Subscription, keyof Summary | "updatedAt">> {
  const number = await nextNumber("subscription", FIRST_NUMBER);
  const { ownerId, customerId, name } = quote;
  const search = searchText(subscriptionLabel({ number }), name, quoteLabel(quote));
  return { id: newId(), number, ownerId, customerId, name, version: 0, search, createdAt: now };
}

/** Makes an accepted quote a subscription, or its next version. Call it in the transaction that accepts the quote. */
export async function recordAcceptance(who: { id?: string; name: string }, quote: Quote): Promise<void> {
  await assertCurrent(quote);
  const { catalog, cart, result } = await loadOffer(quote);
  const contract = contractAfter(catalog, cart, { save: true }, result);
  const change = await findQuoteChange(quote.id);
  const base = change && (await findSubscriptionVersion(change.subscriptionId, change.baseVersion));
  const now = new Date().toISOString();
  const earlier = (change && (await findSubscription(change.subscriptionId))) ?? (await newSubscription(quote, now));
  const subscription = { ...earlier, ...summaryOf(contract), version: earlier.version + 1, updatedAt: now };
  await storeSubscription(subscription, {
    subscriptionId: subscription.id,
    version: subscription.version,
    quoteId: quote.id,
    catalogVersion: Math.max(quote.catalogVersion, base?.catalogVersion ?? 0),
    effectiveDate: result.change?.effectiveDate ?? contract.startDate,
    delta: result.total,
    contract,
    orderActions: orderActions(result, contract),
    createdAt: now,
  });
  const summary = `${DONE[quote.kind]} ${subscriptionLabel(subscription)} by ${quoteLabel(quote)}`;
  await audit(
    who,
    `subscription.${DONE[quote.kind].toLowerCase()}`,
    { type: "subscription", id: subscription.id },
    summary,
  );
}
