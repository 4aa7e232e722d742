import { transaction } from "@/db/connection";
import { insertApiKey } from "@/db/queries/api-keys";
import { audit } from "@/lib/audit/audit";
import { newId, newToken } from "@/lib/core/ids";
import { operation } from "@/lib/core/operation";
import { fieldRefusal } from "@/lib/core/refusal";
import { sha256 } from "@/lib/core/sha256";
import { loadActor } from "@/lib/people/load-actor";
import { knownRoles } from "@/lib/people/user-checks";
import { apiKeySchema } from "./api-key";
import { mayLend } from "./authenticate";

/** Gives the key itself, which nobody can see again. */
export const createApiKey = operation({
  needs: "administer",
  input: apiKeySchema,
  run: (actor, given): Promise<{ id: string; key: string }> =>
    transaction(async () => {
      const person = await loadActor(given.userId);
      if (!person) throw fieldRefusal("userId", "Choose a person who is active.");
      await knownRoles(given.roles);
      const foreign = given.roles.find((role) => !mayLend(person, role));
      if (foreign) throw fieldRefusal("roles", `${person.name} does not have the role "${foreign}".`);
      const [id, key] = [newId(), `qw_${newToken()}`];
      await insertApiKey({
        ...given,
        id,
        hash: sha256(key),
        hint: key.slice(-4),
        createdAt: new Date().toISOString(),
        revokedAt: null,
        lastUsedAt: null,
        rateMinute: "",
        rateCount: 0,
      });
      const summary = `Created the API key "${given.name}", acting for ${person.name} as ${given.roles.join(", ")}`;
      await audit(actor, "apiKey.created", { type: "company", id }, summary);
      return { id, key };
    }),
});
