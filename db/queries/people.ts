import { eq } from "drizzle-orm";
import { db } from "../connection";
import { accounts, roles, users } from "../schema/people";

export type User = typeof users.$inferSelect;
export type Role = typeof roles.$inferSelect;

export async function hasUsers(): Promise<boolean> {
  return (await db.select({ id: users.id }).from(users).limit(1)).length > 0;
}

export async function findUser(id: string): Promise<User | undefined> {
  const [user] = await db.select().from(users).where(eq(users.id, id));
  return user;
}

export async function findUserByEmail(email: string): Promise<User | undefined> {
  const [user] = await db.select().from(users).where(eq(users.email, email.toLowerCase()));
  return user;
}

export async function allUsers(): Promise<User[]> {
  return db.select().from(users).orderBy(users.name);
}

export async function allRoles(): Promise<Role[]> {
  return db.select().from(roles).orderBy(roles.name);
}

export async function insertUser(user: User): Promise<void> {
  await db.insert(users).values(user);
}

export async function insertRole(role: Role): Promise<void> {
  await db.insert(roles).values(role);
}

export async function storePasswordHash(userId: string, password: string): Promise<void> {
  const now = new Date();
  await db
    .insert(accounts)
    .values({
      id: `password-${userId}`,
      userId,
      accountId: userId,
      providerId: "credential",
      password,
      createdAt: now,
      updatedAt: now,
    })
    .onConflictDoUpdate({ target: accounts.id, set: { password, updatedAt: now } });
}
