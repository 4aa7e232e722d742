import { eq } from "drizzle-orm";
import { db } from "../connection";
import { webhooks } from "../schema/integrations";

export type Webhook = typeof webhooks.$inferSelect;

export async function allWebhooks(): Promise<Webhook[]> {
  return db.select().from(webhooks).orderBy(webhooks.id);
}

export async function findWebhook(id: string): Promise<Webhook | undefined> {
  const [webhook] = await db.select().from(webhooks).where(eq(webhooks.id, id));
  return webhook;
}

export async function insertWebhook(webhook: Webhook): Promise<void> {
  await db.insert(webhooks).values(webhook);
}

export async function updateWebhook(id: string, changes: Partial<Webhook>): Promise<void> {
  await db.update(webhooks).set(changes).where(eq(webhooks.id, id));
}

export async function deleteWebhookRow(id: string): Promise<void> {
  await db.delete(webhooks).where(eq(webhooks.id, id));
}
