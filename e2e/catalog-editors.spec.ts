import { loadDraft } from "@/lib/catalog/draft";
import { getEntity } from "@/lib/catalog/get-entity";
import { saveEntity } from "@/lib/catalog/save-entity";
import { catalogWith } from "@/test/support/catalogs";
import { seedCatalog, seedUser } from "@/test/support/seed";
import { part, save } from "./support/catalog";
import { expect, expectAccessible, pick, signIn, test, visit } from "./support/fixtures";

test("@admin a newcomer makes a first product, pastes its tiers and is led to each mistake", async ({ page }) => {
  await signIn(page, await seedUser("Ada", "admin"), "/catalog/products");
  await page.getByRole("button", { name: "New product" }).click();
  await page.getByLabel("Name", { exact: true }).fill("Team seat");
  await page.getByLabel("Price", { exact: true }).fill("10");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "Team seat" })).toBeVisible();
  const draft = page.getByRole("region", { name: "Draft" });
  await expect(draft).toContainText("3 unpublished changes");
  await expect(draft.getByRole("link")).toHaveAttribute("href", "/catalog/publish");

  await page.getByRole("tab", { name: "Pricing" }).click();
  await page.getByLabel("Method").selectOption("Volume");
  await page.getByRole("button", { name: "Paste from a sheet" }).click();
  await page.getByLabel("Cells").fill("From\tTo\tPrice\n1\t50\t$10\n60\t100\t$8");
  await expect(page.getByText("leaves a gap after 50")).toBeVisible();
  await page.getByLabel("Cells").fill("From\tTo\tPrice\n1\t50\t$10\n51\t100\t$8");
  await page.getByRole("button", { name: "Use these tiers" }).click();
  await expect(page.getByRole("table", { name: "Tiers" }).getByRole("cell", { name: "51", exact: true })).toBeVisible();
  await expect(page.getByText("51 cost $408.00, but 50 cost $500.00.")).toBeVisible();
  await expect(page.getByRole("figure", { name: "Price by quantity" })).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel("Tier 2 to").fill("40");
  await page.getByRole("tab", { name: "General" }).click();
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByLabel("Tier 2 to")).toBeFocused();
  await expect(page.getByLabel("Tier 2 to")).toHaveAccessibleDescription("Bounds must rise, but 40 follows 50.");
  await page.getByLabel("Tier 2 to").fill("100");

  const leaving = page.getByRole("dialog", { name: "Leave without saving?" });
  await page.getByRole("link", { name: "Categories" }).click();
  await leaving.getByRole("button", { name: "Cancel" }).click();
  await page.evaluate(() => history.back());
  await leaving.getByRole("button", { name: "Cancel" }).click();
  await save(page);
  await page.getByRole("link", { name: "Products" }).last().click();
  await expect(page.getByRole("row", { name: /Team seat/ })).toContainText("$10.00 to $8.00");
  await expectAccessible(page);
});

test("@admin renaming keeps references, deleting names them, and two admins lose nothing", async ({ page }) => {
  const [ada, bob] = [await seedUser("Ada", "admin"), await seedUser("Bob", "admin")];
  const rules = [{ name: "Check", scope: "configuration", actionType: "warning", triggerCondition: 'HAS_PROD("A")' }];
  const price = [
    { listPrice: "5", unitCost: "2", expirationDate: "2020-12-31" },
    { listPrice: "6", effectiveDate: "2021-01-01" },
    { listPrice: "50", charge: "Setup" },
  ];
  await seedCatalog(
    catalogWith([
      { code: "A", name: "Alpha", price, charges: [{ type: "Licence" }, { type: "Setup" }] },
      { code: "KIT", name: "Kit", price: "1", groups: [{ name: "parts", options: [{ product: "A" }] }], rules },
    ]),
  );
  await signIn(page, ada, "/catalog/products/edit?key=A");
  await expect(page.getByRole("region", { name: "Draft" })).toContainText("Everything is published");
  await page.getByLabel("Code", { exact: true }).fill("A/1");
  await page.getByRole("tab", { name: "Pricing" }).click();
  await part(page, "Charge 2").getByLabel("Charge name").fill("Onboarding");
  await page.getByRole("button", { name: "Remove price 1" }).click();

  const { record } = await getEntity(bob, { kind: "product", key: "A" });
  await saveEntity(bob, { ...record, data: { ...record.data, description: "Bob's words" } });
  await page.getByRole("button", { name: "Save", exact: true }).click();
  const conflict = page.getByRole("dialog", { name: "Bob saved this while you were editing" });
  await expect(conflict).toContainText("changed: description");
  await conflict.getByRole("button", { name: "Combine" }).click();
  await save(page);
  await expect(page).toHaveURL(/key=A%2F1/);
  const { catalog } = await loadDraft();
  expect(catalog.products[0]).toMatchObject({ code: "A/1", description: "Bob's words" });
  const same = { product: "A/1", priceBook: "Main", method: "perUnit", freeUnits: "0" };
  expect(catalog.prices.slice(0, 2)).toEqual([
    { ...same, listPrice: "6", effectiveDate: "2021-01-01" },
    { ...same, listPrice: "50", charge: "Onboarding" },
  ]);

  await page.getByRole("button", { name: "Delete" }).click();
  const deleting = page.getByRole("dialog", { name: "Delete Alpha?" });
  await expect(deleting.getByRole("listitem")).toHaveText([
    "Kit (product): Group 1, option 1, product",
    "Kit (product): Rule 1, condition",
  ]);
  await expect(deleting.getByRole("button", { name: "Delete" })).toBeDisabled();
  await deleting.getByRole("link").first().click();
  await expect(part(page, "Option 1").getByLabel("Product")).toBeFocused();
  await expect(page.getByText('HAS_PROD("A/1")')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Delete" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await expect(page.getByRole("table", { name: "Products" }).getByRole("link")).toHaveText(["Alpha"]);
});

test("@admin a child book inherits, overrides a price, and raises a category from a date", async ({ page }) => {
  const products = [
    { code: "A", name: "Alpha", price: "100", categories: ["Software"] },
    { code: "B", name: "Beta", price: "19.99", categories: ["Software"] },
    { code: "C", name: "Cable", price: "5" },
  ];
  await seedCatalog(catalogWith(products, { categories: [{ name: "All" }, { name: "Software" }] }));
  await signIn(page, await seedUser("Ada", "admin"), "/catalog/categories/edit?key=Software");
  await pick(page, page.getByLabel("Parent category"), "All");
  await pick(page, page.getByLabel("Who may use it"), "rep");
  await save(page);
  await page.getByRole("link", { name: "Categories" }).last().click();
  await expect(page.getByRole("row", { name: /Level 2 Software/ })).toContainText("Active for some roles");
  await expect(page.getByRole("row", { name: /^All/ }).getByRole("link", { name: "3" })).toBeVisible();

  await visit(page, "/catalog/price-books/edit");
  await page.getByLabel("Name", { exact: true }).fill("Partners");
  await pick(page, page.getByLabel("Parent book"), "Main");
  await save(page);
  await page.getByRole("link", { name: "Prices", exact: true }).click();
  const alpha = page.getByRole("row", { name: /Alpha/ });
  await expect(alpha).toContainText("Inherited from Main");
  await alpha.getByRole("textbox").fill("90");
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("Price of Beta")).toBeFocused();
  await expect(alpha).toContainText("Overrides Main");

  await page.getByRole("button", { name: "Change many prices" }).click();
  const dialog = page.getByRole("dialog", { name: "Change prices in Partners" });
  await dialog.getByLabel("By", { exact: true }).fill("5");
  await pick(page, dialog.getByLabel("Category"), "Software");
  await dialog.getByLabel("From").fill("2200-01-01");
  await dialog.getByLabel("To a multiple of").fill("0.05");
  await dialog.getByRole("button", { name: "Preview" }).click();
  await expect(dialog.getByRole("status")).toContainText("2 prices of 2 products");
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Apply" }).click();
  await expect(alpha).toContainText("$94.50 from Jan 1, 2200");
  await expect(page.getByRole("row", { name: /Beta/ })).toContainText("$21.00 from Jan 1, 2200");
  await page.getByLabel("Prices on").fill("2200-01-01");
  await expect(alpha.getByRole("textbox")).toHaveValue("94.50");
  await expect(page.getByLabel("Price of Cable")).toHaveValue("5.00");

  await alpha.getByRole("button", { name: /Use the inherited price/ }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
  await expect(alpha.getByRole("textbox")).toHaveValue("100.00");
  await expectAccessible(page);
});

test("@admin a category gets an image, and a template is copied", async ({ page }) => {
  const templates = [{ name: "Standard", closeAfterDays: 14, upfront: "cpq_one_time_total" }];
  await seedCatalog(catalogWith([], { templates }));
  await signIn(page, await seedUser("Ada", "admin"), "/catalog/categories/edit?key=All");
  await page.getByLabel("Image", { exact: true }).setInputFiles("examples/images/hardware.png");
  await expect(page.getByRole("button", { name: "Replace" })).toBeVisible();
  await save(page);
  await page.getByRole("link", { name: "Categories" }).last().click();
  await expect(page.getByRole("row", { name: /^All/ }).locator("img")).toHaveJSProperty("naturalWidth", 128);

  await visit(page, "/catalog/templates/edit?key=Standard");
  await page.getByRole("link", { name: "Copy" }).click();
  await expect(page).toHaveURL(/copy=/);
  await expect(page.getByRole("link", { name: "Copy" })).toBeHidden();
  await page.getByLabel("Name", { exact: true }).fill("Partners");
  await save(page);
  expect((await loadDraft()).catalog.templates).toMatchObject([templates[0], { ...templates[0], name: "Partners" }]);
});
