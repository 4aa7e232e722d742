import { readSettings, type Settings } from "@/lib/core/settings";
import { smtpCarrier } from "@/lib/mail/smtp-carrier";
import { webhookCarrier } from "@/lib/webhooks/webhook-carrier";
import type { Carrier } from "./carrier";
import type { OutboxKind } from "./message";

export type Carriers = Partial<Record<OutboxKind, Carrier>>;

/** Messages of a kind that has no carrier wait in the outbox, where the admin can read them. */
export function carriersFor(settings: Settings = readSettings()): Carriers {
  return { mail: smtpCarrier(settings), webhook: webhookCarrier(settings) };
}
