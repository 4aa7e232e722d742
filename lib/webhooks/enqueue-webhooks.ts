import { findCustomer } from "@/db/queries/customers";
import type { Quote } from "@/db/queries/quotes";
import { allWebhooks, type Webhook } from "@/db/queries/webhooks";
import { readSettings } from "@/lib/core/settings";
import { enqueue } from "@/lib/outbox/enqueue";
import { quoteLabel } from "@/lib/quotes/status";
import type { WebhookBody } from "./webhook";

/** Some services put a token in the query, so logs and lists show an address without it. */
export function shownAddress(url: string): string {
  return url.replace(/[?#].*/, "");
}

export function enqueueDelivery(
  webhook: Webhook,
  summary: string,
  event: Omit<WebhookBody, "timestamp">,
): Promise<string> {
  const payload: WebhookBody = { type: event.type, timestamp: new Date().toISOString(), data: event.data };
  return enqueue({ kind: "webhook", topic: webhook.id, recipient: shownAddress(webhook.url), summary, payload });
}

/** Tells the webhooks that listen for a quote's new status. Call it inside the transaction that stores the status. */
export async function enqueueWebhooks(quote: Quote): Promise<void> {
  const listeners = (await allWebhooks()).flatMap((webhook) => {
    const type = webhook.events.find((event) => event === `quote.${quote.status}`);
    return type && webhook.active ? [{ webhook, type }] : [];
  });
  if (listeners.length === 0) return;
  const { id, version, kind, status, name, currency, total } = quote;
  const buyer = quote.customerId ? await findCustomer(quote.customerId) : undefined;
  const customer = buyer ? { id: buyer.id, code: buyer.code, name: buyer.name } : null;
  const number = quoteLabel(quote);
  const data = {
    id,
    number,
    version,
    kind,
    status,
    name,
    currency,
    total,
    customer,
    url: `${readSettings().url}/quotes/${id}`,
  };
  for (const { webhook, type } of listeners) await enqueueDelivery(webhook, `${number} ${status}`, { type, data });
}
