import { z } from "zod";
import { allWebhooks, type Webhook } from "@/db/queries/webhooks";
import { operation } from "@/lib/core/operation";

export type { Webhook };

export const listWebhooks = operation({
  needs: "administer",
  input: z.object({}),
  run: (): Promise<Webhook[]> => allWebhooks(),
});
