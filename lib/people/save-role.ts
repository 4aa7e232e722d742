import { z } from "zod";
import { transaction } from "@/db/connection";
import { allRoles, insertRole, type Role, updateRole } from "@/db/queries/people";
import { audit } from "@/lib/audit/audit";
import { describeChanges } from "@/lib/audit/describe-changes";
import { operation } from "@/lib/core/operation";
import { fieldRefusal, Refusal } from "@/lib/core/refusal";
import { PERMISSIONS } from "./actor";
import { roleSchema } from "./person";
import { refuseLockingOut } from "./user-checks";

function worded({ description, permissions }: Role): { description: string; permissions: string[] } {
  return { description, permissions: permissions.map((permission) => PERMISSIONS[permission]) };
}

/** A role keeps its name for good, because published catalogs name it in their access rules. */
export const saveRole = operation({
  needs: "administer",
  input: roleSchema.extend({ isNew: z.boolean() }),
  run: (actor, { isNew, ...given }): Promise<void> =>
    transaction(async () => {
      // Access rules ignore case, so two roles must differ by more than that.
      const stored = (await allRoles()).find(({ name }) => name.toLowerCase() === given.name.toLowerCase());
      const role = { ...given, name: stored?.name ?? given.name, permissions: [...new Set(given.permissions)].sort() };
      const subject = { type: "user", id: `role:${role.name}` } as const;
      if (isNew) {
        if (stored) throw fieldRefusal("name", `There is already a role “${stored.name}”.`);
        await insertRole(role);
        const allowed = worded(role).permissions.join(", ") || "no permissions";
        return audit(actor, "role.created", subject, `Added the role ${role.name}: ${allowed}`);
      }
      if (!stored) throw new Refusal("notFound", "This role no longer exists.");
      if (stored.name === "admin") throw new Refusal("conflict", "The admin role always has every permission.");
      await updateRole(role);
      await refuseLockingOut();
      const changes = describeChanges(worded(stored), worded(role), {
        description: "description",
        permissions: "permissions",
      });
      if (changes) await audit(actor, "role.changed", subject, `Changed the role ${role.name}: ${changes}`);
    }),
});
