import { findSubscription, type Subscription } from "@/db/queries/subscriptions";
import { Refusal } from "@/lib/core/refusal";
import { type Actor, can, seesAllQuotes } from "@/lib/people/actor";

export function maySeeSubscription(actor: Actor, subscription: Subscription): boolean {
  return subscription.ownerId === actor.id || seesAllQuotes(actor);
}

export function mayChangeSubscription(actor: Actor, subscription: Subscription): boolean {
  return can(actor, "quote") && (subscription.ownerId === actor.id || can(actor, "administer"));
}

export async function subscriptionToRead(actor: Actor, id: string): Promise<Subscription> {
  const subscription = await findSubscription(id);
  if (subscription && maySeeSubscription(actor, subscription)) return subscription;
  throw new Refusal("notFound", "This subscription does not exist, or is not yours to see.");
}
