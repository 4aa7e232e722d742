import { transaction } from "@/db/connection";
import { audit } from "@/lib/audit/audit";
import { operation } from "@/lib/core/operation";
import { addUser } from "./add-user";
import { type IssuedLink, issuePasswordLink } from "./password-link";
import { invitationSchema } from "./person";
import { knownRoles } from "./user-checks";

export const inviteUser = operation({
  needs: "administer",
  input: invitationSchema,
  run: (actor, { name, email, roles, mail }): Promise<IssuedLink> =>
    transaction(async () => {
      const user = await addUser({ name, email, roles: await knownRoles(roles) });
      await audit(
        actor,
        "user.invited",
        { type: "user", id: user.id },
        `Invited ${name} (${email}) as ${user.roles.join(", ")}`,
      );
      return issuePasswordLink(actor, user, mail);
    }),
});
