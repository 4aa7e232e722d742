import type { Locator, Page } from "@playwright/test";
import { loadSampleCompany } from "@/lib/sample/load-sample-company";
import { seedQuote, seedUser } from "@/test/support/seed";
import { expect, signIn } from "./fixtures";

export const grid = (page: Page) => page.getByRole("grid", { name: "Lines" });
export const productSearch = (page: Page) => page.getByRole("combobox", { name: "Add a product" });
export const cellHint = (page: Page) => page.getByRole("status", { name: "About this cell" });

/** The rows of a product, a secondary charge or a line table's subtotal. */
export function rowsOf(page: Page, name: string) {
  return grid(page)
    .getByRole("row")
    .filter({ has: page.getByRole("rowheader").getByText(name, { exact: true }) });
}

/** The cell of each such row in one column. */
export function cell(page: Page, name: string, column: string) {
  return rowsOf(page, name).locator(`[data-column="${column}"]`);
}

/** A figure of the summary, by its label. Its text is the label and the amount. */
export function figure(page: Page, label: string) {
  return page
    .getByRole("complementary", { name: "Summary" })
    .getByRole("button", { name: new RegExp(`^${label} \\S*\\d`) });
}

export async function saved(page: Page) {
  await expect(page.getByRole("status", { name: "Save status" })).toHaveText("Saved");
}

export async function typeInto(target: Locator, text: string) {
  await target.click();
  await target.getByRole("textbox").fill(text);
  await target.page().keyboard.press("Enter");
}

export async function showColumn(page: Page, header: string) {
  await page.getByRole("button", { name: "Columns" }).click();
  await page.getByRole("checkbox", { name: header, exact: true }).check();
  await page.keyboard.press("Escape");
}

export async function addProduct(page: Page, search: string) {
  await productSearch(page).fill(search);
  await productSearch(page).press("Enter");
}

export async function lineAction(page: Page, name: string, action: string) {
  await cell(page, name, "actions").first().click();
  await page.getByRole("menuitem", { name: action }).click();
}

/** Loads the sample company and opens a rep's quote for 2027 with these choices. */
export async function openSampleQuote(page: Page, cart = {}) {
  const admin = await seedUser("Ada Admin", "admin");
  await loadSampleCompany(admin);
  const rep = await seedUser("Rae Rep", "rep");
  const quote = await seedQuote(rep, { priceBook: "US list", startDate: "2027-01-01", lines: [], ...cart });
  await signIn(page, rep, `/quotes/${quote.id}`);
  return { admin, rep, quote };
}
