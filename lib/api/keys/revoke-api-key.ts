import { z } from "zod";
import { transaction } from "@/db/connection";
import { findApiKey, markApiKeyRevoked } from "@/db/queries/api-keys";
import { audit } from "@/lib/audit/audit";
import { operation } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";

export const revokeApiKey = operation({
  needs: "administer",
  input: z.object({ id: z.string() }),
  run: (actor, { id }): Promise<void> =>
    transaction(async () => {
      const key = await findApiKey("id", id);
      if (!key) throw new Refusal("notFound", "There is no such API key.");
      if (key.revokedAt) return;
      await markApiKeyRevoked(id, new Date().toISOString());
      await audit(actor, "apiKey.revoked", { type: "company", id }, `Revoked the API key "${key.name}"`);
    }),
});
