export const OUTBOX_KINDS = { mail: "Email", webhook: "Webhook" } as const;
export type OutboxKind = keyof typeof OUTBOX_KINDS;

export const OUTBOX_STATUSES = { pending: "Waiting", delivered: "Delivered", failed: "Failed" } as const;
export type OutboxStatus = keyof typeof OUTBOX_STATUSES;
