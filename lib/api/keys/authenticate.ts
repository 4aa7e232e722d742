import { type ApiKey, findApiKey } from "@/db/queries/api-keys";
import { allRoles } from "@/db/queries/people";
import { Refusal } from "@/lib/core/refusal";
import { sha256 } from "@/lib/core/sha256";
import { type Actor, can } from "@/lib/people/actor";
import { loadActor } from "@/lib/people/load-actor";

/** Roles open price books and approvals, so a key has only its person's. An admin could give themselves any. */
export function mayLend(person: Actor, role: string): boolean {
  return person.roles.includes(role) || can(person, "administer");
}

/** Read afresh for each request, so that a revocation, a deactivation or a change of role holds at once. */
export async function authenticate(authorization: string | null): Promise<{ key: ApiKey; actor: Actor }> {
  const token = /^Bearer +(\S+)$/i.exec(authorization ?? "")?.[1];
  if (!token) throw new Refusal("unauthenticated", 'Send an API key in the header "Authorization: Bearer KEY".');
  // A key is 256 random bits, so a fast hash is as safe as a slow one.
  const key = await findApiKey("hash", sha256(token));
  if (!key || key.revokedAt) throw new Refusal("unauthenticated", "This API key is unknown or has been revoked.");
  const person = await loadActor(key.userId);
  if (!person) throw new Refusal("unauthenticated", "The person whom this API key acts for has been deactivated.");
  const roles = (await allRoles()).filter((role) => key.roles.includes(role.name) && mayLend(person, role.name));
  const actor: Actor = {
    ...person,
    name: `${person.name} (API key "${key.name}")`,
    roles: roles.map((role) => role.name),
    permissions: person.permissions.filter((permission) => roles.some((role) => role.permissions.includes(permission))),
  };
  return { key, actor };
}
