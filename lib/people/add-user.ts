import { storePasswordHash } from "@/db/queries/credentials";
import { findUserByEmail, insertUser } from "@/db/queries/people";
import { newId } from "@/lib/core/ids";
import { fieldRefusal } from "@/lib/core/refusal";
import type { Actor } from "./actor";
import { loadActor } from "./load-actor";

/** Stores a user. Hash the password before the transaction: it takes long enough to hold up other writers. */
export async function addUser(person: {
  name: string;
  email: string;
  roles: string[];
  passwordHash?: string;
}): Promise<Actor> {
  const { name, email, roles, passwordHash } = person;
  if (await findUserByEmail(email)) throw fieldRefusal("email", "Someone already has this email address.");
  const now = new Date();
  const id = newId();
  await insertUser({
    id,
    name,
    email,
    roles,
    emailVerified: true,
    image: null,
    active: true,
    locale: null,
    createdAt: now,
    updatedAt: now,
  });
  if (passwordHash) await storePasswordHash(id, passwordHash);
  return (await loadActor(id)) as Actor;
}
