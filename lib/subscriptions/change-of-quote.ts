import type { Quote } from "@/db/queries/quotes";
import { renamesBetween } from "@/db/queries/renames";
import { findQuoteChange, findSubscriptionVersion } from "@/db/queries/subscriptions";
import type { Change, Contract } from "@/lib/engine/schema/contract";
import { followInContract } from "@/lib/publishing/follow-renames";

/** A version's contract, with the product codes and charge types of a later catalog. */
export async function contractAt(subscriptionId: string, version: number, catalogVersion: number): Promise<Contract> {
  const stored = await findSubscriptionVersion(subscriptionId, version);
  if (!stored) throw new Error(`Subscription ${subscriptionId} has no version ${version}.`);
  return (await renamesBetween(stored.catalogVersion, catalogVersion)).reduce(followInContract, stored.contract);
}

/** The `change` of a quote's cart. It holds unit costs, so it never goes to a browser. */
export async function changeOfQuote(quote: Quote): Promise<Change | undefined> {
  const change = quote.kind === "new" ? undefined : await findQuoteChange(quote.id);
  return (
    change && {
      ...change.terms,
      contract: await contractAt(change.subscriptionId, change.baseVersion, quote.catalogVersion),
    }
  );
}
