import type { OutboxMessage } from "@/db/queries/outbox";

/** Delivers one kind of message. */
export interface Carrier {
  /** Throws when it fails, with a cause that an admin can read. It must end well within five minutes. */
  deliver(message: OutboxMessage): Promise<void>;
  /** Without this, only an `Undeliverable` ends the retries. */
  maxAttempts?: number;
  /** How many may be under way at once. With one, the default, they leave in order. */
  lanes?: number;
}

/** A failure that trying again would not mend. */
export class Undeliverable extends Error {}
