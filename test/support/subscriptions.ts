import { findQuote } from "@/db/queries/quotes";
import { findVersionMadeBy } from "@/db/queries/subscriptions";
import { transitionQuote } from "@/lib/approvals/transition-quote";
import { saveCustomer } from "@/lib/customers/save-customer";
import { seedQuote } from "./seed";

/** Sends a quote, if it is not sent yet, and accepts it. Gives the id of its subscription. */
export async function acceptQuote(id: string) {
  const buyer = { name: "Bea Buyer" };
  const quote = await findQuote(id);
  const sent = quote.status === "sent" ? quote : await transitionQuote(buyer, quote, { event: "send" });
  await transitionQuote(buyer, sent, { event: "accept" });
  return (await findVersionMadeBy(id)).subscriptionId;
}

export async function seedSubscription(owner, cart) {
  const customer = await saveCustomer(owner, {
    name: "Larkspur Labs",
    contacts: [{ name: "Bea Buyer", email: "bea@example.com" }],
  });
  const quote = await seedQuote(owner, cart, {
    customerId: customer.id,
    contact: { name: "Bea Buyer", email: "bea@example.com" },
  });
  return acceptQuote(quote.id);
}
