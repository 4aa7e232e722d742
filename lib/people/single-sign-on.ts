import type { BetterAuthOptions } from "better-auth";
import { isAPIError } from "better-auth/api";
import { betterAuth } from "better-auth/minimal";
import { genericOAuth } from "better-auth/plugins/generic-oauth";
import { log } from "@/lib/core/log";
import { Refusal } from "@/lib/core/refusal";
import { readSettings } from "@/lib/core/settings";
import { type Auth, authOptions } from "./auth";
import { destinationOf } from "./destination";

const PROVIDER = "oidc";
let cached: Auth | undefined;

// Apart from the one that reads sessions, so that a provider that is down holds up nobody who is signed in.
async function providerAuth(): Promise<Auth> {
  const { oidc } = readSettings();
  if (!oidc) throw new Refusal("notFound", "Single sign-on is not set up.");
  const provider = {
    providerId: PROVIDER,
    discoveryUrl: `${oidc.issuer}/.well-known/openid-configuration`,
    clientId: oidc.clientId,
    clientSecret: oidc.clientSecret,
    authentication: "basic" as const,
    scopes: ["openid", "email", "profile"],
    requireIdTokenVerification: true,
    disableSignUp: true,
  };
  cached ??= betterAuth<BetterAuthOptions>({
    ...(await authOptions()),
    plugins: [genericOAuth({ config: [provider] })],
    account: { encryptOAuthTokens: true, accountLinking: { trustedProviders: oidc.trustEmail ? [PROVIDER] : [] } },
    onAPIError: { errorURL: "/sign-in" },
    logger: { level: "warn", log: (_level, message) => log.warn({ cause: message }, "single sign-on failed") },
  });
  return cached;
}

/** A redirect to the provider. */
export async function beginSingleSignOn(next: unknown, requestHeaders: Headers): Promise<Response> {
  const auth = await providerAuth();
  const body = { provider: PROVIDER, callbackURL: destinationOf(next), errorCallbackURL: "/sign-in" };
  try {
    const { headers, response } = await auth.api.signInSocial({ body, headers: requestHeaders, returnHeaders: true });
    headers.set("Location", response.url ?? "/sign-in");
    return new Response(null, { status: 302, headers });
  } catch (error) {
    if (!isAPIError(error)) throw error;
    return new Response(null, { status: 302, headers: { Location: "/sign-in?error=provider_unreachable" } });
  }
}

/** Takes the provider's answer, and redirects to the app with a session or to sign-in with an error. */
export async function finishSingleSignOn(request: Request): Promise<Response> {
  return (await providerAuth()).handler(request);
}

const FAULTS = new Map([
  ["signup_disabled", "Your email address has no account here. Ask an admin to invite you."],
  ["account_not_linked", "Your sign-in provider has not confirmed that this email address is yours."],
  ["unable_to_create_session", "Your account is deactivated. An admin can reactivate it."],
  ["provider_unreachable", "The sign-in provider could not be reached. Try again, or use your password."],
  ["access_denied", "The sign-in provider did not let you in."],
]);

export function singleSignOnFault(code: string): string {
  return (
    FAULTS.get(code) ?? "Single sign-on did not finish. Try again; if it keeps failing, the server's log has the cause."
  );
}
