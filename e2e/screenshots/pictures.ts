import path from "node:path";
import type { Page } from "@playwright/test";
import { requestApproval } from "@/lib/approvals/request-approval";
import { sendQuote } from "@/lib/buyer/send-quote";
import { entityHref } from "@/lib/catalog/addresses";
import { loadCompany } from "@/lib/company/load-company";
import { saveCompany } from "@/lib/company/save-company";
import { loadSampleCompany } from "@/lib/sample/load-sample-company";
import { setDraftPrice } from "@/test/support/draft";
import { seedUser } from "@/test/support/seed";
import { cell } from "../support/cart";
import { openTab } from "../support/catalog";
import { expect, pick, signIn, test, visit } from "../support/fixtures";

const FOLDER = path.join(import.meta.dirname, "../../docs/images");

async function picture(page: Page, name: string) {
  await page.mouse.move(0, 0);
  await page.screenshot({ path: path.join(FOLDER, `${name}.png`), animations: "disabled" });
}

test("the pictures in the docs", async ({ page }) => {
  const admin = await seedUser("Ada Admin", "admin");
  await saveCompany(admin, { ...(await loadCompany()), name: "Fernhill Fleet" });
  const quotes = await loadSampleCompany(admin);

  await signIn(page, admin, `/quotes/${quotes.rampedSuite.id}`);
  await expect(page.getByRole("region", { name: "Needs approval" })).toContainText("Finance");
  await picture(page, "cart");

  await cell(page, "Premium Support", "netTotal").first().click();
  await expect(page.getByRole("dialog", { name: /is priced$/ })).toContainText("Route Planner");
  await picture(page, "explanation");

  await visit(page, entityHref("product", "TRACKER"));
  await openTab(page, "Pricing");
  await page.getByRole("region", { name: "Prices" }).evaluate((card) => {
    card.style.scrollMarginTop = "16px";
    card.scrollIntoView();
  });
  await picture(page, "tiers");

  await visit(page, "/catalog/rules");
  await page
    .getByRole("row", { name: /Standard quote/ })
    .getByRole("link", { name: "Discount above 20%" })
    .click();
  await pick(page, page.getByLabel("Try it on a quote"), "Q-1005 Three-year fleet rollout");
  await expect(page.getByRole("region", { name: "Trial" })).toContainText("is above 20%");
  await picture(page, "rule");

  await setDraftPrice(admin, "ROUTES", "9");
  await setDraftPrice(admin, "GATEWAY", "1100");
  await visit(page, "/catalog/publish");
  await expect(page.getByRole("region", { name: "Impact" })).toContainText("open quotes would change");
  await picture(page, "publish");

  await requestApproval(admin, { id: quotes.rampedSuite.id });
  await visit(page, "/approvals");
  await page.getByRole("link", { name: /Three-year fleet rollout/ }).click();
  await expect(page.getByRole("button", { name: "Approve" })).toBeVisible();
  await picture(page, "approval");

  await page.context().clearCookies();
  await page.setViewportSize({ width: 390, height: 844 });
  await visit(page, (await sendQuote(admin, { id: quotes.optionalCharges.id })).path);
  await picture(page, "buyer");
});
