import { PIXEL } from "@/test/support/installation";
import { PASSWORD, seedUser } from "@/test/support/seed";
import { startSmtp } from "@/test/support/smtp";
import { expect, expectAccessible, pick, signIn, test, visit } from "./support/fixtures";

const NEW_PASSWORD = "another long password";
const MARKUP_NAME = 'Ivy <b onclick="x">Ink</b>';

async function choose(page, name: string, item: string) {
  await page.getByRole("button", { name: `Actions for ${name}` }).click();
  await page.getByRole("menuitem", { name: item }).click();
}

test("an admin adds a role, invites someone by mail, and deactivates them @admin", async ({ page, app, browser }) => {
  const smtp = await startSmtp();
  await app.restart({ SMTP_URL: smtp.url, MAIL_FROM: "quotes@example.com" });
  await signIn(page, await seedUser("Ada Admin", "admin"), "/settings/roles");
  const dialog = page.getByRole("dialog");
  await page.getByRole("button", { name: "New role" }).click();
  await dialog.getByLabel("Name").fill("EU sales");
  await dialog.getByLabel("See costs and margins").check();
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("row", { name: /EU sales/ })).toContainText("See costs and margins");

  await page.getByRole("link", { name: "Users" }).click();
  await page.getByRole("button", { name: "Invite someone" }).click();
  await dialog.getByLabel("Name").fill(MARKUP_NAME);
  await dialog.getByLabel("Email", { exact: true }).fill("ada.admin@example.com");
  await dialog.getByLabel("EU sales").check();
  await dialog.getByRole("button", { name: "Invite" }).click();
  await expect(dialog.getByLabel("Email", { exact: true })).toHaveAccessibleDescription(/already has this email/);
  await expectAccessible(page);
  await dialog.getByLabel("Email", { exact: true }).fill("ivy@example.com");
  await dialog.getByRole("button", { name: "Invite" }).click();
  const link = await dialog.getByRole("textbox", { name: "Link" }).inputValue();
  expect((await smtp.mailTo("ivy@example.com")).text).toContain(link);
  await smtp.stop();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("row", { name: MARKUP_NAME })).toContainText("Invited");

  const ivy = await browser.newPage();
  await visit(ivy, link);
  await ivy.getByLabel("New password").fill(NEW_PASSWORD);
  await ivy.getByRole("button", { name: "Save and sign in" }).click();
  await expect(ivy.getByRole("button", { name: MARKUP_NAME })).toBeVisible();

  await choose(page, "Ada Admin", "Deactivate");
  await dialog.getByRole("button", { name: "Deactivate" }).click();
  await expect(page.getByText("This would leave no admin")).toBeVisible();
  await choose(page, MARKUP_NAME, "Deactivate");
  await dialog.getByRole("button", { name: "Deactivate" }).click();
  await expect(page.getByRole("row", { name: MARKUP_NAME })).toContainText("Deactivated");
  await visit(ivy, link);
  await expect(ivy.getByRole("heading", { name: "This link no longer works" })).toBeVisible();
  await visit(ivy, `${app.url}/account`);
  await expect(ivy.getByRole("heading", { name: "Sign in" })).toBeVisible();
  await ivy.close();

  await page.getByRole("link", { name: "Audit log" }).click();
  await expect(page.getByRole("row", { name: `Deactivated ${MARKUP_NAME}` })).toBeVisible();
  await page.getByLabel("Person").selectOption({ label: MARKUP_NAME });
  await expect(page.getByRole("row")).toHaveText([/When/, /Chose a new password/]);
  await page.getByLabel("To", { exact: true }).fill("2001-01-01");
  await expect(page.getByText("No entries")).toBeVisible();
  await expectAccessible(page);
});

test("the company's details, and one's own locale and password @admin", async ({ page }) => {
  const admin = await seedUser("Ada Admin", "admin");
  await signIn(page, admin, "/settings/company");
  await page.getByLabel("Company name").fill("Fernhill Tools");
  await page.getByLabel("Address").fill("1 Example Way\nSpringfield");
  await page.getByLabel("Logo").setInputFiles({ name: "logo.png", mimeType: "image/png", buffer: PIXEL });
  await expect(page.getByRole("button", { name: "Replace" })).toBeVisible();
  await pick(page, page.getByLabel("Time zone"), "Europe/Berlin");
  await pick(page, page.getByLabel("Locale"), "German (Germany)");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("button", { name: /Fernhill Tools/ })).toBeVisible();
  await expectAccessible(page);

  await visit(page, "/account");
  await expect(page.getByText("1.234.567,89 and 31.12.2030")).toBeVisible();
  await pick(page, page.getByLabel("Locale"), "English (United States)");
  await page.getByRole("button", { name: "Save profile" }).click();
  await expect(page.getByText("Profile saved")).toBeVisible();
  await page.getByLabel("Current password").fill(PASSWORD);
  await page.getByLabel("New password").fill(NEW_PASSWORD);
  await page.getByRole("button", { name: "Change password" }).click();
  await expect(page.getByText("Password changed")).toBeVisible();
  await expectAccessible(page);

  await visit(page, "/settings/audit-log");
  await expect(page.getByRole("row", { name: /time zone from “UTC” to “Europe\/Berlin”/ })).toContainText(/\d [AP]M/);
});
