import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";
import { setUserActive } from "@/lib/people/set-user-active";
import { seedUser } from "@/test/support/seed";
import { expect, test, visit } from "./support/fixtures";

const CLIENT = { client_id: "quotewright", client_secret: "a secret for this test" };

/** A real OpenID provider on loopback. Its login page takes any address, and confirms all but the "unconfirmed" ones. */
async function startProvider(appUrl: string) {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const provider = new Provider(issuer, {
    clients: [{ ...CLIENT, redirect_uris: [`${appUrl}/api/auth/callback/oidc`] }],
    claims: { email: ["email", "email_verified"], profile: ["name"] },
    cookies: { keys: ["a key for this test"] },
    ttl: { Interaction: 600, Grant: 600, Session: 600, AccessToken: 600, IdToken: 600 },
    features: { devInteractions: { enabled: false } },
    findAccount: (_context, email) => ({
      accountId: email,
      claims: () => ({ sub: email, email, name: email, email_verified: !email.startsWith("unconfirmed") }),
    }),
  });
  const handle = provider.callback();
  server.on("request", async (request, response) => {
    if (!request.url.startsWith("/interaction/")) return handle(request, response);
    const accountId = new URL(request.url, issuer).searchParams.get("email");
    if (!accountId)
      return response
        .setHeader("Content-Type", "text/html")
        .end('<form><input name="email" aria-label="Work email"></form>');
    const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id });
    grant.addOIDCScope("openid email profile");
    await provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  });
  return { issuer, stop: () => server.close().closeAllConnections() };
}

test("single sign-on admits those who were invited, and nobody else @core", async ({ page, app }) => {
  const [admin, rep] = [await seedUser("Ada Admin", "admin"), await seedUser("Rae Rep", "rep")];
  const unconfirmed = await seedUser("Unconfirmed", "admin");
  const provider = await startProvider(app.url);
  const settings = {
    OIDC_ISSUER: provider.issuer,
    OIDC_CLIENT_ID: CLIENT.client_id,
    OIDC_CLIENT_SECRET: CLIENT.client_secret,
    OIDC_NAME: "Example ID",
  };
  await app.restart(settings);
  async function signInAs(email: string) {
    await page.context().clearCookies();
    await visit(page, "/account");
    await page.getByRole("link", { name: "Continue with Example ID" }).click();
    await page.getByLabel("Work email").fill(email);
    await page.keyboard.press("Enter");
  }

  await signInAs(rep.email);
  await expect(page).toHaveURL("/account");
  await expect(page.getByRole("button", { name: /Rae Rep/ })).toBeVisible();
  await signInAs("stranger@example.com");
  await expect(page.getByText("has no account here")).toBeVisible();
  await signInAs(unconfirmed.email);
  await expect(page.getByText("has not confirmed")).toBeVisible();
  await setUserActive(admin, { id: rep.id, active: false });
  await signInAs(rep.email);
  await expect(page.getByText("Your account is deactivated")).toBeVisible();
  await visit(page, "/api/auth/callback/oidc?code=stale&state=stale");
  await expect(page.getByText("Single sign-on did not finish")).toBeVisible();

  provider.stop();
  await app.restart(settings);
  await visit(page, "/sign-in");
  await page.getByRole("link", { name: "Continue with Example ID" }).click();
  await expect(page.getByText("could not be reached")).toBeVisible();
});
