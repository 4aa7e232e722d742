import type { Quote } from "@/db/queries/quotes";
import { renamesBetween } from "@/db/queries/renames";
import { findQuoteChange, findSubscriptionVersion } from "@/db/queries/subscriptions";
import { renameInContract } from "@/lib/engine";
import type { Change, Contract } from "@/lib/engine/schema/contract";

/** A version's contract, with the product codes and charge types of a later catalog. */
export async function contractAt(subscriptionId: string, version: number, catalogVersion: number): Promise<Contract> {
  const stored = await findSubscriptionVersion(subscriptionId, version);
  if (!stored) throw new Error(`Subscription ${subscriptionId} has no version ${version}.`);
  let { contract } = stored;
  for (const { kind, within, from, to } of await renamesBetween(stored.catalogVersion, catalogVersion)) {
    if (kind === "product") contract = renameInContract(contract, { product: from, to });
    if (kind === "charge" && within) contract = renameInContract(contract, { product: within.key, charge: from, to });
  }
  return contract;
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
