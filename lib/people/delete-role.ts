import { z } from "zod";
import { transaction } from "@/db/connection";
import { findVersion, latestVersionKey } from "@/db/queries/catalog-versions";
import { allRoles, allUsers, deleteRoleRow } from "@/db/queries/people";
import { audit } from "@/lib/audit/audit";
import { loadDraft } from "@/lib/catalog/draft";
import { entitiesOf, keyOf } from "@/lib/catalog/entities";
import { operation } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";
import { readAcl } from "@/lib/engine/acl";
import { name } from "@/lib/engine/schema/scalars";
import { someOf } from "@/lib/format/words";
import { BUILT_IN_ROLES } from "./person";

const NAMES_SHOWN = 5;

/** The roles that an entity names: in an access rule at any depth, or as an approver group's members. */
function rolesNamedIn(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, item]): string[] => {
    if (key === "roles" && Array.isArray(item)) return item.map(String);
    if (key !== "acl" || typeof item !== "string") return rolesNamedIn(item);
    const acl = readAcl(item);
    return "roles" in acl ? acl.roles : [];
  });
}

async function catalogEntriesNaming(role: string): Promise<string[]> {
  const key = await latestVersionKey();
  const live = key && (await findVersion(key.number));
  const entities = [...(await loadDraft()).entities, ...(live ? entitiesOf(live.catalog) : [])];
  const naming = entities.filter(({ data }) =>
    rolesNamedIn(data).some((named) => named.toLowerCase() === role.toLowerCase()),
  );
  return [...new Set(naming.map(({ data }) => keyOf(data)))];
}

export const deleteRole = operation({
  needs: "administer",
  input: z.object({ name }),
  run: (actor, { name }): Promise<void> =>
    transaction(async () => {
      if (!(await allRoles()).some((role) => role.name === name))
        throw new Refusal("notFound", "This role no longer exists.");
      if (BUILT_IN_ROLES.includes(name)) throw new Refusal("conflict", `The role ${name} is built in.`);
      const holders = (await allUsers()).filter((user) => user.roles.includes(name)).map((user) => user.name);
      if (holders.length > 0)
        throw new Refusal("conflict", `Take the role from ${someOf(holders, NAMES_SHOWN)} first.`);
      const entries = await catalogEntriesNaming(name);
      if (entries.length > 0) {
        throw new Refusal(
          "conflict",
          `The catalog names this role in ${someOf(entries, NAMES_SHOWN)}. Change that and publish first.`,
        );
      }
      await deleteRoleRow(name);
      await audit(actor, "role.deleted", { type: "user", id: `role:${name}` }, `Deleted the role ${name}`);
    }),
});
