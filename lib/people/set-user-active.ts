import { z } from "zod";
import { transaction } from "@/db/connection";
import { deletePasswordLink, endSessions } from "@/db/queries/credentials";
import { updateUser } from "@/db/queries/people";
import { audit } from "@/lib/audit/audit";
import { operation } from "@/lib/core/operation";
import { name } from "@/lib/engine/schema/scalars";
import { refuseLockingOut, requireUser } from "./user-checks";

/** People are never deleted, because quotes and the audit log name them. */
export const setUserActive = operation({
  needs: "administer",
  input: z.object({ id: name, active: z.boolean() }),
  run: (actor, { id, active }): Promise<void> =>
    transaction(async () => {
      const user = await requireUser(id);
      if (user.active === active) return;
      await updateUser(id, { active });
      await endSessions(id);
      await deletePasswordLink(id);
      await refuseLockingOut();
      const [action, verb] = active ? ["user.reactivated", "Reactivated"] : ["user.deactivated", "Deactivated"];
      await audit(actor, action, { type: "user", id }, `${verb} ${user.name}`);
    }),
});
