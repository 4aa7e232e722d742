import { claimMessage, type OutboxMessage, updateMessage } from "@/db/queries/outbox";
import { log } from "@/lib/core/log";
import { type Carrier, Undeliverable } from "./carrier";
import type { OutboxKind } from "./message";

/** How long a taken message is left to its server. If that server dies, another takes it afterwards. */
export const HOLD_MS = 5 * 60_000;
const FIRST_RETRY_MS = 2_000;
const LONGEST_RETRY_MS = 30 * 60_000;
const ERROR_LENGTH = 500;

const fromNow = (milliseconds: number): string => new Date(Date.now() + milliseconds).toISOString();

export function retryDelay(attempts: number): number {
  return Math.min(FIRST_RETRY_MS * 2 ** (attempts - 1), LONGEST_RETRY_MS);
}

async function attempt(message: OutboxMessage, carrier: Carrier): Promise<Partial<OutboxMessage>> {
  try {
    await carrier.deliver(message);
    return { status: "delivered", deliveredAt: fromNow(0), lastError: null };
  } catch (error) {
    const { id, kind, attempts } = message;
    const cause = error instanceof Error ? error.message : String(error);
    const lastError = cause.replaceAll("\0", "").slice(0, ERROR_LENGTH);
    log.warn({ id, kind, attempts, cause: lastError }, "delivery failed");
    const isLast = error instanceof Undeliverable || attempts >= (carrier.maxAttempts ?? Number.POSITIVE_INFINITY);
    return isLast ? { status: "failed", lastError } : { dueAt: fromNow(retryDelay(attempts)), lastError };
  }
}

/** Tries the oldest message that is due, outside any transaction. Says whether there was one. */
export async function deliverNext(kind: OutboxKind, carrier: Carrier): Promise<boolean> {
  const message = await claimMessage(kind, fromNow(0), fromNow(HOLD_MS));
  if (!message) return false;
  await updateMessage(message.id, { ...(await attempt(message, carrier)), isUnderWay: false });
  return true;
}
