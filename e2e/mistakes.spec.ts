import { cell, openSampleQuote, saved, typeInto } from "./support/cart";
import { expect, signIn, test } from "./support/fixtures";
import { button } from "./support/page";

test("going back shows today's totals, and unsaved work is not lost in silence @core", async ({ page, context }) => {
  const { admin } = await openSampleQuote(page, { name: "Depot", lines: [{ id: "gateway", product: "GATEWAY" }] });
  const go = (name) => page.getByRole("navigation", { name: "Main" }).getByRole("link", { name }).click();

  await go("Quotes");
  const row = page.getByRole("table", { name: "Quotes" }).getByRole("row", { name: /Depot/ });
  await expect(row).toContainText("$1,000.00");
  await row.getByRole("link").click();
  await typeInto(cell(page, "Depot Gateway", "quantity"), "3");
  await expect(cell(page, "Depot Gateway", "netTotal")).toHaveText("3,000.00");
  await saved(page);
  await page.goBack();
  await expect(row).toContainText("$3,000.00");

  await signIn(page, admin, "/settings/company");
  await page.getByLabel("Tax number").fill("12-345");
  await go("Products");
  await button(page.getByRole("dialog", { name: "Leave without saving?" }), "Leave").click();

  await page.getByRole("link", { name: "Depot Gateway" }).click();
  await page.getByLabel("Name", { exact: true }).fill("Yard Gateway");
  await context.setOffline(true);
  await button(page, "Save").click();
  await expect(page.getByRole("status").filter({ hasText: "Not saved." })).toBeInViewport();
  await context.setOffline(false);
  await button(page, "Save").click();
  await expect(page.getByRole("heading", { name: "Yard Gateway" })).toBeVisible();
});
