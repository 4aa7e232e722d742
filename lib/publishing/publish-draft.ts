import { z } from "zod";
import { transaction } from "@/db/connection";
import { audit } from "@/lib/audit/audit";
import { storeDraftAsVersion } from "@/lib/catalog/published";
import { operation } from "@/lib/core/operation";
import { text } from "@/lib/engine/schema/scalars";

export const publishDraft = operation({
  needs: "administer",
  input: z.object({ note: text.default("") }),
  run: (actor, { note }) =>
    transaction(async (): Promise<{ version: number }> => {
      const version = await storeDraftAsVersion(actor, note);
      await audit(actor, "catalog.published", { type: "catalog", id: "catalog" }, `Published version ${version}`);
      return { version };
    }),
});
