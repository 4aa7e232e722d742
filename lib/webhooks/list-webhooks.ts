import { z } from "zod";
import { listMessages, type OutboxMessage } from "@/db/queries/outbox";
import { allWebhooks, type Webhook } from "@/db/queries/webhooks";
import { operation } from "@/lib/core/operation";
import { listQuerySchema, type Page } from "@/lib/core/paging";

export type { Webhook };
export type Delivery = OutboxMessage;

export const listWebhooks = operation({
  needs: "administer",
  input: z.object({}),
  run: (): Promise<Webhook[]> => allWebhooks(),
});

export const listDeliveries = operation({
  needs: "administer",
  input: listQuerySchema.extend({ status: z.enum(["pending", "delivered", "failed"]).optional().catch(undefined) }),
  run: (_actor, { status, ...query }): Promise<Page<Delivery>> => listMessages(query, { kind: "webhook", status }),
});
