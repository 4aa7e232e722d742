import type { Locator, Page } from "@playwright/test";
import { expect, pick } from "./fixtures";

/** A charge, price, group or option of the product editor, such as "Charge 2". */
export function part(within: Page | Locator, name: string) {
  return within.getByRole("group", { name, exact: true });
}

/** Saves a catalog editor, and waits until it shows the saved entity. */
export async function save(page: Page) {
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByRole("status").filter({ hasText: "Saved by" })).toBeVisible();
}

export async function openTab(page: Page, name: string) {
  await page.getByRole("tab", { name, exact: true }).click();
}

/** Fills the dialog for a new product, which is open. */
export async function fillNewProduct(page: Page, name: string, price: string, billed = "One-time") {
  const dialog = page.getByRole("dialog", { name: "New product" });
  await dialog.getByLabel("Name", { exact: true }).fill(name);
  await dialog.getByLabel("Price", { exact: true }).fill(price);
  await dialog.getByLabel("Billed").selectOption(billed);
  await dialog.getByRole("button", { name: "Create", exact: true }).click();
  await expect(dialog).toBeHidden();
}

/** Makes a product from any page, and leaves its editor open at Pricing. */
export async function createProduct(page: Page, name: string, price: string, billed?: string) {
  await page.getByRole("navigation").getByRole("link", { name: "Products" }).click();
  await page.getByRole("button", { name: "New product", exact: true }).click();
  await fillNewProduct(page, name, price, billed);
  await expect(page.getByRole("heading", { level: 1, name, exact: true })).toBeVisible();
  await openTab(page, "Pricing");
}

/** Adds default options to the editor's one group. `first` is the number that the first of them gets. */
export async function addOptions(page: Page, names: string[], first = 1) {
  for (const [index, name] of names.entries()) {
    await page.getByRole("button", { name: "Add option" }).click();
    const option = part(page, `Option ${index + first}`);
    await pick(page, option.getByLabel("Product", { exact: true }), name);
    await option.getByLabel("Default").check();
  }
}
