import type { BetterAuthOptions } from "better-auth";
import { betterAuth } from "better-auth/minimal";
import { authAdapter } from "@/db/auth-adapter";
import { findUser } from "@/db/queries/people";
import { ensureSetting } from "@/db/queries/settings";
import { newToken } from "@/lib/core/ids";
import { readSettings } from "@/lib/core/settings";
import type { Actor } from "./actor";
import { loadActor } from "./load-actor";

export const SESSION_DAYS = 7;

/** What sign-in by password and single sign-on share, so that either makes the same session. */
export async function authOptions(): Promise<BetterAuthOptions> {
  return {
    secret: await ensureSetting("authSecret", newToken),
    baseURL: readSettings().url,
    database: authAdapter,
    session: { expiresIn: SESSION_DAYS * 24 * 3600 },
    databaseHooks: { session: { create: { before: async ({ userId }) => (await findUser(userId))?.active === true } } },
    // The library counts in one process's memory; attempts.ts counts in the database.
    rateLimit: { enabled: false },
    advanced: { cookiePrefix: "quotewright" },
    telemetry: { enabled: false },
    logger: { disabled: true },
  };
}

export type Auth = ReturnType<typeof betterAuth<BetterAuthOptions>>;
let cached: Auth | undefined;

export async function getAuth(): Promise<Auth> {
  const options = await authOptions();
  if (!cached || cached.options.secret !== options.secret) {
    cached = betterAuth<BetterAuthOptions>({ ...options, emailAndPassword: { enabled: true, disableSignUp: true } });
  }
  return cached;
}

export async function actorOfRequest(headers: Headers): Promise<Actor | undefined> {
  const session = await (await getAuth()).api.getSession({ headers, query: { disableRefresh: true } });
  return session ? loadActor(session.user.id) : undefined;
}
