import { hashPassword, verifyPassword } from "better-auth/crypto";
import { transaction } from "@/db/connection";
import { findPasswordHash } from "@/db/queries/credentials";
import { updateUser } from "@/db/queries/people";
import { audit } from "@/lib/audit/audit";
import { describeChanges } from "@/lib/audit/describe-changes";
import { operation } from "@/lib/core/operation";
import { fieldRefusal } from "@/lib/core/refusal";
import type { Actor } from "./actor";
import { countAttempt } from "./attempts";
import { replacePassword } from "./password-link";
import { accountSchema, passwordChangeSchema } from "./person";

export const saveAccount = operation({
  needs: "signedIn",
  input: accountSchema,
  run: (actor, { name, locale }): Promise<void> =>
    transaction(async () => {
      const saved = { name, locale: locale ?? null };
      await updateUser(actor.id, saved);
      const changes = describeChanges(actor, saved, { name: "name", locale: "locale" });
      if (changes) await audit(actor, "user.changed", { type: "user", id: actor.id }, `Changed their own ${changes}`);
    }),
});

export async function hasPassword(actor: Actor): Promise<boolean> {
  return (await findPasswordHash(actor.id)) !== undefined;
}

/** Signs the person out everywhere. */
export const changePassword = operation({
  needs: "signedIn",
  input: passwordChangeSchema,
  run: async (actor, { currentPassword, password }): Promise<void> => {
    await countAttempt(actor.email, `user ${actor.id}`);
    const stored = await findPasswordHash(actor.id);
    if (!stored || !(await verifyPassword({ hash: stored, password: currentPassword }))) {
      throw fieldRefusal("currentPassword", "This is not your current password.");
    }
    const hash = await hashPassword(password);
    await transaction(() => replacePassword(actor, hash));
  },
});
