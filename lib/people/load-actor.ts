import { allRoles, findUser } from "@/db/queries/people";
import type { Actor } from "./actor";

/** Read afresh for each request, so that a deactivation or a change of role holds at once. */
export async function loadActor(userId: string): Promise<Actor | undefined> {
  const user = await findUser(userId);
  if (!user?.active) return undefined;
  const held = (await allRoles()).filter((role) => user.roles.includes(role.name));
  const permissions = [...new Set(held.flatMap((role) => role.permissions))];
  return { id: user.id, name: user.name, email: user.email, roles: user.roles, permissions, locale: user.locale };
}
