import { expect, type Locator, type Page } from "@playwright/test";

/** A charge, price, group or option of the product editor, such as "Charge 2". */
export function part(within: Page | Locator, name: string) {
  return within.getByRole("group", { name, exact: true });
}

/** Saves a catalog editor, and waits until it shows the saved entity. */
export async function save(page: Page) {
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByRole("status").filter({ hasText: "Saved by" })).toBeVisible();
}
