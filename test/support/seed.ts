import { hashPassword } from "better-auth/crypto";
import { transaction } from "@/db/connection";
import { allRoles, insertRole } from "@/db/queries/people";
import { replaceDraft } from "@/lib/catalog/draft";
import { liveCatalog, storeDraftAsVersion } from "@/lib/catalog/published";
import { cartSchema } from "@/lib/engine/schema/cart";
import { catalogSchema } from "@/lib/engine/schema/catalog";
import type { Actor } from "@/lib/people/actor";
import { addUser } from "@/lib/people/add-user";
import { addQuote } from "@/lib/quotes/add-quote";

export const PASSWORD = "a long test password";
let hashing: Promise<string> | undefined;

/** A person with these roles; a role that does not exist yet is made, with no permissions. */
export async function seedUser(name: string, ...roles: string[]) {
  hashing ??= hashPassword(PASSWORD);
  const passwordHash = await hashing;
  return transaction(async () => {
    const known = (await allRoles()).map((role) => role.name);
    for (const role of roles.filter((role) => !known.includes(role))) {
      await insertRole({ name: role, description: "", permissions: [] });
    }
    return addUser({ name, email: `${name.toLowerCase().replaceAll(" ", ".")}@example.com`, roles, passwordHash });
  });
}

/** Makes this catalog the draft and publishes it. */
export function seedCatalog(catalog: unknown) {
  return transaction(async () => {
    await replaceDraft({ name: "Seed" }, catalogSchema.parse(catalog));
    return storeDraftAsVersion({ name: "Seed" }, "");
  });
}

/** A draft quote on the live catalog, from a cart as a file would give it. */
export async function seedQuote(owner: Actor, cart: unknown, more = {}) {
  const { lines, today: _, ...header } = cartSchema.parse(cart);
  const catalogVersion = (await liveCatalog())?.version ?? 0;
  return transaction(() => addQuote(owner, { catalogVersion, header, lines, ...more }));
}
