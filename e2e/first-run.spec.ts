import { PASSWORD, seedUser } from "@/test/support/seed";
import { expect, expectAccessible, signIn, test, visit } from "./support/fixtures";

async function fillFirstRun(page) {
  await page.getByLabel("Company name").fill("Fernhill Tools");
  await page.getByLabel("Your name").fill("Ada Admin");
  await page.getByLabel("Email").fill("ada@example.com");
  await page.getByLabel("Password").fill(PASSWORD);
}

test("the first start asks for an admin, once @core", async ({ page }) => {
  await visit(page, "/");
  await page.getByRole("button", { name: "Create the company" }).click();
  await expect(page.getByLabel("Company name")).toHaveAccessibleDescription("This is required.");
  await expectAccessible(page);
  await fillFirstRun(page);
  await page.getByRole("button", { name: "Create the company" }).click();
  await expect(page.getByRole("button", { name: /Ada Admin/ })).toBeVisible();

  await page.context().clearCookies();
  await visit(page, "/setup");
  await expect(page.getByRole("heading", { name: "Sign in" })).toBeVisible();
});

test("behind a public address, the first start needs the console's token @core", async ({ page, app }) => {
  await app.restart({ QUOTEWRIGHT_URL: "http://quotes.example.com" });
  await visit(page, "/setup");
  await fillFirstRun(page);
  await page.getByLabel("Set-up token").fill("a guess");
  await page.getByRole("button", { name: "Create the company" }).click();
  await expect(page.getByLabel("Set-up token")).toHaveAccessibleDescription(/not the token/);
  await page.getByLabel("Set-up token").fill(/token: (\S+)/.exec(app.output())[1]);
  await page.getByRole("button", { name: "Create the company" }).click();
  await expect(page.getByRole("button", { name: /Ada Admin/ })).toBeVisible();
});

test("signing in needs the right password, and signing out ends it @core", async ({ page }) => {
  const rep = await seedUser("Rae Rep", "rep");
  await signIn(page, rep);
  await expect(page.getByRole("link", { name: "Products" })).toHaveCount(0);
  await page.getByRole("button", { name: /Rae Rep/ }).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(page).toHaveURL(/sign-in/);

  await visit(page, "/?from=mail");
  await page.getByLabel("Email").fill(rep.email);
  await page.getByLabel("Password").fill("not the password");
  await page.getByRole("button", { name: "Sign in" }).click();
  await expect(page.getByText("The email address or the password is wrong.")).toBeVisible();
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Sign in" }).click();
  await expect(page).toHaveURL("/?from=mail");
});
