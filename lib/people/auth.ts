import { betterAuth } from "better-auth/minimal";
import { authAdapter } from "@/db/auth-adapter";
import { ensureSetting } from "@/db/queries/settings";
import { newToken } from "@/lib/core/ids";
import { readSettings } from "@/lib/core/settings";
import type { Actor } from "./actor";
import { loadActor } from "./load-actor";

function createAuth(secret: string) {
  return betterAuth({
    secret,
    baseURL: readSettings().url,
    database: authAdapter,
    emailAndPassword: { enabled: true, disableSignUp: true },
    advanced: { cookiePrefix: "quotewright" },
    telemetry: { enabled: false },
    logger: { disabled: true },
  });
}

type Auth = ReturnType<typeof createAuth>;
let cached: Auth | undefined;

export async function getAuth(): Promise<Auth> {
  const secret = await ensureSetting("authSecret", newToken);
  if (cached?.options.secret !== secret) cached = createAuth(secret);
  return cached;
}

export async function actorOfRequest(headers: Headers): Promise<Actor | undefined> {
  const session = await (await getAuth()).api.getSession({ headers, query: { disableRefresh: true } });
  return session ? loadActor(session.user.id) : undefined;
}
