import { z } from "zod";
import { transaction } from "@/db/connection";
import { findUserByEmail, type User } from "@/db/queries/people";
import { operation } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";
import { name } from "@/lib/engine/schema/scalars";
import { type IssuedLink, issuePasswordLink } from "./password-link";
import { requireUser } from "./user-checks";

function active(user: User): User {
  if (!user.active) throw new Refusal("conflict", `${user.name} is deactivated. An admin must reactivate them first.`);
  return user;
}

/** The old password works until the link is used. */
export const resetPassword = operation({
  needs: "administer",
  input: z.object({ id: name, mail: z.boolean().default(false) }),
  run: (actor, { id, mail }): Promise<IssuedLink> =>
    transaction(async () => issuePasswordLink(actor, active(await requireUser(id)), mail)),
});

/** For whoever can run commands on the server, such as an admin who has forgotten their own password. */
export function resetPasswordFromConsole(email: string): Promise<IssuedLink> {
  return transaction(async () => {
    const user = await findUserByEmail(email.trim());
    if (!user) throw new Refusal("notFound", `Nobody signs in as ${email}.`);
    return issuePasswordLink({ name: "Command line" }, active(user), false);
  });
}
