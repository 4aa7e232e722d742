import { z } from "zod";
import { findCustomer } from "@/db/queries/customers";
import {
  findSubscriptionVersion,
  type OpenChange,
  openChangesOf,
  type VersionSummary,
  versionsOf,
} from "@/db/queries/subscriptions";
import { companyClock } from "@/lib/company/load-company";
import { operation } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";
import { contractFigures } from "@/lib/engine";
import { LIMITS } from "@/lib/engine/limits";
import type { Amount } from "@/lib/engine/result";
import type { Contract, ContractLine, ContractSegment } from "@/lib/engine/schema/contract";
import { name } from "@/lib/engine/schema/scalars";
import { clampDate } from "@/lib/engine/terms/days";
import { type Standing, standingOf, subscriptionLabel } from "./subscription";
import { mayChangeSubscription, subscriptionToRead } from "./subscription-access";

/** A contract's line without its prices, which hold costs. */
export interface SoldLineView
  extends Pick<ContractLine, "id" | "parent" | "product" | "name" | "startDate" | "endDate" | "location"> {
  charges: {
    type: string;
    removedOn?: string;
    value: Amount;
    segments: Pick<ContractSegment, "startDate" | "endDate" | "recurrence" | "quantity" | "finalTotal">[];
  }[];
}

export interface SubscriptionView extends Pick<Contract, "currency" | "startDate" | "endDate" | "terminatedOn"> {
  id: string;
  label: string;
  name: string;
  customer: { id: string; name: string } | null;
  standing: Standing;
  today: string;
  /** The version shown, and the newest. */
  version: number;
  newestVersion: number;
  value: Amount;
  /** Today, or on the first day if that is still to come. */
  mrr: Amount;
  renewable: boolean;
  mayChange: boolean;
  lines: SoldLineView[];
  versions: VersionSummary[];
  openChanges: OpenChange[];
}

function lineView(contract: Contract, line: ContractLine): SoldLineView {
  const { id, parent, product, name, startDate, endDate, location } = line;
  const charges = line.charges.map((charge) => ({
    type: charge.definition.type,
    removedOn: charge.removedOn,
    value: contractFigures(contract, startDate, [{ ...line, charges: [charge] }]).value,
    segments: charge.segments
      .filter((segment) => segment.selected)
      .map(({ startDate, endDate, recurrence, quantity, finalTotal }) => ({
        startDate,
        endDate,
        recurrence,
        quantity,
        finalTotal,
      })),
  }));
  return { id, parent, product, name, startDate, endDate, location, charges };
}

export const getSubscription = operation({
  needs: "quote",
  input: z.object({ id: name, version: z.coerce.number().int().min(1).max(1_000_000).optional() }),
  run: async (actor, { id, version: asked }): Promise<SubscriptionView> => {
    const subscription = await subscriptionToRead(actor, id);
    const version = asked ?? subscription.version;
    const contract = (await findSubscriptionVersion(id, version))?.contract;
    if (!contract) throw new Refusal("notFound", `This subscription has no version ${version}.`);
    const { currency, startDate, endDate, terminatedOn } = contract;
    const { today } = await companyClock();
    const customer = subscription.customerId ? await findCustomer(subscription.customerId) : undefined;
    return {
      id,
      label: subscriptionLabel(subscription),
      name: subscription.name,
      customer: customer ? { id: customer.id, name: customer.name } : null,
      standing: standingOf(subscription, today),
      today,
      version,
      newestVersion: subscription.version,
      currency,
      startDate,
      endDate,
      terminatedOn,
      ...contractFigures(contract, clampDate(today, startDate, LIMITS.latestDate)),
      renewable: subscription.recurs,
      mayChange: mayChangeSubscription(actor, subscription) && !subscription.terminatedOn,
      lines: contract.lines.map((line) => lineView(contract, line)),
      versions: await versionsOf(id),
      openChanges: await openChangesOf([id]),
    };
  },
});
