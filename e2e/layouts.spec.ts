import { transaction } from "@/db/connection";
import { lineRowsOf } from "@/db/queries/quotes";
import { loadDraft } from "@/lib/catalog/draft";
import { storeDraftAsVersion } from "@/lib/catalog/published";
import { cartWith, catalogWith } from "@/test/support/catalogs";
import { seedCatalog, seedQuote, seedUser } from "@/test/support/seed";
import { cell, lineAction, saved } from "./support/cart";
import { openTab, save } from "./support/catalog";
import { expect, expectAccessible, pick, signIn, test, visit } from "./support/fixtures";
import { button } from "./support/page";

async function addInput(page, label, type) {
  await button(page, "Add input").click();
  await page.keyboard.type(label);
  await page.getByLabel("Type", { exact: true }).selectOption(type);
}

test("a layout and a template built through forms show on the rep's quote and list @admin", async ({ page }) => {
  const [admin, rep] = [await seedUser("Ada Admin", "admin"), await seedUser("Rae Rep", "rep")];
  const products = [
    { code: "DESK", name: "Desk", price: "100" },
    { code: "FIT", name: "Fitting", price: "50", categories: ["Services"] },
  ];
  await seedCatalog(catalogWith(products, { categories: [{ name: "All" }, { name: "Services" }] }));
  await signIn(page, admin, "/catalog/layouts/edit");
  const preview = page.getByRole("region", { name: "Preview" });
  await page.getByLabel("Name", { exact: true }).fill("Delivery");
  await addInput(page, "Shipping", "Picklist");
  await page.getByLabel("Choice 1", { exact: true }).fill("Collect");
  await page.keyboard.press("Enter");
  await page.keyboard.type("Courier");
  await addInput(page, "Ship to", "Compound, such as an address");
  await page.getByText("Formulas", { exact: true }).click();
  await page.getByLabel("Hidden when").fill('shipping <> "Courier"');
  await addInput(page, "Insured value", "Computed");
  await page.getByLabel("Value", { exact: true }).fill("cpq_total * 2");
  await expect(preview.getByLabel("Insured value")).toHaveText("200");
  await expect(preview.getByLabel("City")).toHaveCount(0);
  await preview.getByLabel("Shipping").selectOption("Courier");
  await expect(preview.getByLabel("City")).toBeVisible();
  await expectAccessible(page);
  await openTab(page, "Buttons");
  await button(page, "Add button").click();
  await page.keyboard.type("Loyalty discount");
  await openTab(page, "Quote list");
  await page.getByRole("checkbox", { name: "Shipping" }).check();
  await save(page);

  await page.getByRole("link", { name: "Quote templates" }).click();
  await page.getByRole("link", { name: "Standard" }).click();
  await pick(page, page.getByLabel("Layout", { exact: true }), "Delivery");
  await page.getByLabel("Close after").fill("14");
  await openTab(page, "Line tables");
  await button(page, "Add line table").click();
  await page.keyboard.type("Services");
  await pick(page, page.getByRole("combobox", { name: "Categories" }), "Services");
  await page.getByLabel("Most lines").fill("1");
  await button(page, "Move Services up").click();
  await openTab(page, "Upfront");
  await page.getByLabel("One-time charges", { exact: true }).check();
  await openTab(page, "Output columns");
  await button(page, "Add output column").click();
  await page.keyboard.type("Per unit");
  await page.getByLabel("Column formula").fill("cpq_final_total_price / cpq_quantity");
  await openTab(page, "Rules");
  await button(page, "Add pricing rule").click();
  await page.getByLabel("Rule name").fill("Loyalty");
  await page.getByLabel("Event").selectOption("Pressing a button");
  await page.getByLabel("Button", { exact: true }).selectOption("Loyalty discount");
  await page.getByLabel("Discount", { exact: true }).fill("10");
  await expectAccessible(page);
  await save(page);
  expect((await loadDraft()).catalog.templates).toMatchObject([
    {
      closeAfterDays: 14,
      upfront: "cpq_one_time_total",
      groups: [{ name: "services", max: 1 }, { name: "line_items" }],
    },
  ]);

  await transaction(() => storeDraftAsVersion(admin, ""));
  const quote = await seedQuote(rep, cartWith([{ product: "DESK", quantity: "3" }, { product: "FIT" }]));
  await signIn(page, rep, `/quotes/${quote.id}/details`);
  await page.getByLabel("Shipping").selectOption("Courier");
  await page.getByLabel("Street").fill("1 Mill Lane");
  await page.getByLabel("City").fill("Ashby");
  await expect(page.getByLabel("Insured value")).toHaveText("700");
  await button(page, "Loyalty discount").click();
  await expect(page.getByLabel("Insured value")).toHaveText("630");
  await button(page, "Undo Loyalty discount").click();
  await expect(page.getByLabel("Insured value")).toHaveText("700");
  await button(page, "Loyalty discount").click();
  await expect(page.getByLabel("Insured value")).toHaveText("630");
  await expectAccessible(page);

  await visit(page, `/quotes/${quote.id}/details`);
  await expect(page.getByLabel("Street")).toHaveValue("1 Mill Lane");
  await expect(page.getByLabel("City")).toHaveValue("Ashby");
  await page.getByRole("link", { name: "Lines" }).click();
  await expect(page.getByRole("columnheader", { name: "Per unit" })).toBeVisible();
  await expect(page.getByRole("row", { name: /Desk/ })).toContainText("90.00");
  await visit(page, "/quotes");
  await expect(page.getByRole("columnheader", { name: "Shipping" })).toBeVisible();
  await expect(page.getByRole("row", { name: /Q-1001/ })).toContainText("Courier");
});

test("a product's layout, with a compound type and a renamed input, shows when a rep configures it @admin", async ({
  page,
}) => {
  const [admin, rep] = [await seedUser("Ada Admin", "admin"), await seedUser("Rae Rep", "rep")];
  const tabs = [
    { label: "Build", sections: [{ inputs: [{ name: "rush", type: "checkbox" }] }] },
    { label: "Timing", sections: [{ inputs: [{ name: "due", type: "date" }] }] },
  ];
  const surcharge = { disUnit: "amount", disMethod: "formula", disFormula: "-25 * rush" };
  const rules = [{ name: "Rush", scope: "pricing", actionType: "addDiscount", actionParams: surcharge }];
  const desk = { code: "DESK", name: "Desk", price: "100", layout: "Made to order", rules };
  await seedCatalog(catalogWith([desk], { layouts: [{ name: "Made to order", kind: "product", tabs }] }));
  await signIn(page, admin, "/catalog/layouts/edit?key=Made+to+order");
  await expect(page.getByText("Used by Desk.")).toBeVisible();
  await openTab(page, "Compound types");
  await button(page, "Add compound type").click();
  await page.keyboard.type("size");
  await button(page, "Add part").click();
  await page.keyboard.type("Width");
  await page.getByLabel("Type", { exact: true }).selectOption("Number");
  await page.getByRole("button", { name: /^size/ }).click();
  await openTab(page, "Form");
  await addInput(page, "Top", "Compound, such as an address");
  await page.getByLabel("Made of").selectOption("Size");
  await page.getByRole("list", { name: "Inputs" }).getByRole("button", { name: /^Rush/ }).click();
  await page.getByLabel("Variable", { exact: true }).fill("express");
  await page.getByLabel("Move to another section").selectOption("Timing › Section 1");
  await save(page);
  expect((await loadDraft()).catalog.products[0].rules[0].actionParams.disFormula).toBe("-25 * express");

  await visit(page, "/catalog/products/edit?key=DESK");
  await openTab(page, "Configuration");
  await button(page, "Add attribute").click();
  await page.keyboard.type("Area");
  await page.getByLabel("Type", { exact: true }).selectOption("Computed");
  await page.getByLabel("Value", { exact: true }).fill("top.width * 80");
  await save(page);

  await transaction(() => storeDraftAsVersion(admin, ""));
  const quote = await seedQuote(rep, cartWith([{ product: "DESK" }]));
  await signIn(page, rep, `/quotes/${quote.id}`);
  await lineAction(page, "Desk", "Configure");
  await page.getByLabel("Width").fill("wide");
  await expect(page.getByLabel("Width")).toHaveAccessibleDescription(/not a number/);
  await page.getByLabel("Width").fill("1.5");
  await openTab(page, "Timing");
  await expect(page.getByLabel("Area")).toHaveText("120");
  const due = page.getByLabel("Due", { exact: true });
  await due.pressSequentially("03");
  await page.getByRole("dialog").getByRole("heading").first().click();
  await expect(due).toHaveAccessibleDescription("Finish the date, or empty it.");
  await due.fill("2027-03-31");
  await page.getByLabel("Express").check();
  await page.getByRole("dialog").getByRole("button", { name: "Save" }).click();
  await expect(cell(page, "Desk", "netTotal")).toContainText("125.00");
  await saved(page);
  expect((await lineRowsOf(quote.id))[0].data.fields).toEqual({
    top: { width: "1.5" },
    due: "2027-03-31",
    express: true,
  });
});
