import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";

export const button = (within: Page | Locator, name: string) => within.getByRole("button", { name, exact: true });
export const region = (within: Page | Locator, name: string) => within.getByRole("region", { name, exact: true });

/** Clicks a control, and gives the file that it downloads. */
export async function downloadBy(control: Locator) {
  const [file] = await Promise.all([control.page().waitForEvent("download"), control.click()]);
  return readFileSync(await file.path());
}
