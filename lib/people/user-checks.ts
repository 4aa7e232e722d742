import { idsOfJoinedUsers } from "@/db/queries/credentials";
import { allRoles, allUsers, findUser, type User } from "@/db/queries/people";
import { fieldRefusal, Refusal } from "@/lib/core/refusal";

export async function requireUser(id: string): Promise<User> {
  const user = await findUser(id);
  if (!user) throw new Refusal("notFound", "There is no such person.");
  return user;
}

export async function knownRoles(names: string[]): Promise<string[]> {
  const known = new Set((await allRoles()).map((role) => role.name));
  const unknown = names.find((name) => !known.has(name));
  if (unknown !== undefined) throw fieldRefusal("roles", `There is no role “${unknown}”.`);
  return [...new Set(names)];
}

/** Call it after a change, inside its transaction. Someone who is only invited cannot let the others back in. */
export async function refuseLockingOut(): Promise<void> {
  const adminRoles = (await allRoles()).filter((role) => role.permissions.includes("administer"));
  const joined = await idsOfJoinedUsers();
  const isAdmin = (user: User): boolean =>
    user.active && joined.has(user.id) && adminRoles.some((role) => user.roles.includes(role.name));
  if (!(await allUsers()).some(isAdmin)) {
    throw new Refusal("conflict", "This would leave no admin who can sign in. Make someone else an admin first.");
  }
}
