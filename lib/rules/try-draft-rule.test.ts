import { expect, test } from "vitest";
import { loadDraft, recordsOf } from "@/lib/catalog/draft";
import { saveEntity } from "@/lib/catalog/save-entity";
import { cartWith, catalogWith } from "@/test/support/catalogs";
import { useDatabase } from "@/test/support/database";
import { seedCatalog, seedQuote, seedUser } from "@/test/support/seed";
import { tryDraftRule } from "./try-draft-rule";

useDatabase();

const owner = { kind: "template", key: "Standard" };
const note = (more = {}) => ({ name: "Note", scope: "configuration", actionType: "info", ...more });
const tenOff = { scope: "pricing", actionType: "addDiscount", actionParams: { disUnit: "percent", disValue: "10" } };

async function setUp(rules = []) {
  const admin = await seedUser("Ada", "admin");
  const products = [
    { code: "DESK", name: "Desk", price: "100" },
    {
      code: "KIT",
      name: "Care kit",
      price: "5",
      groups: [{ name: "parts", options: [{ product: "OIL", default: true }] }],
    },
    { code: "OIL", price: "2" },
    { code: "FAR", price: "1" },
  ];
  await seedCatalog(catalogWith(products, { templates: [{ name: "Standard", rules }] }));
  const quote = await seedQuote(admin, cartWith([{ product: "DESK", quantity: "3" }]));
  return { admin, attempt: (trial) => tryDraftRule(admin, { owner, quoteId: quote.id, ...trial }) };
}

test("an edited rule stands in for its saved self", async () => {
  const { attempt } = await setUp([{ name: "Old", ...tenOff }]);
  const rule = { name: "New", ...tenOff, actionParams: { disUnit: "amount", disValue: "1" } };
  expect((await attempt({ rule, replaces: { name: "Old" } })).totals).toEqual({
    currency: "USD",
    without: "300.00",
    with: "299.00",
  });
  expect((await attempt({ rule })).totals).toMatchObject({ without: "270.00", with: "269.00" });
});

test("it reaches products that are not on the quote", async () => {
  const { attempt } = await setUp();
  const rule = note({
    triggerCondition: 'PROD_IN_CAT("FAR", "All")',
    actionType: "addProduct",
    actionParams: { product: "Care kit" },
  });
  expect(await attempt({ rule })).toMatchObject({ trials: [{ fires: true }], totals: { with: "307.00" } });
});

test("an unnamed, inactive approval rule without approvers can be tried", async () => {
  const { attempt } = await setUp();
  const rule = { scope: "approval", actionType: "needsApproval", active: false, triggerCondition: "cpq_total > 200" };
  const { trials, notes } = await attempt({ rule });
  expect(trials).toMatchObject([{ fires: true, parts: [{ value: "1" }, { source: "cpq_total", value: "300" }] }]);
  expect(notes).toEqual([expect.stringContaining("not in force")]);
});

test("it sees the unsaved form around the rule, less what is half typed", async () => {
  const { attempt } = await setUp();
  const unsaved = {
    attributes: [{ name: "seats", type: "number", default: "4" }, { type: "text" }],
    groups: [{ name: "line_items" }],
    before: [note({ name: "Broken", triggerCondition: "1 +" }), { scope: "pricing" }],
    after: [],
  };
  const { trials } = await attempt({ rule: note({ triggerCondition: "seats > QTY()" }), unsaved });
  expect(trials).toMatchObject([{ fires: true }]);
});

test("a button's rule is tried as if pressed, and a product's rule on its lines", async () => {
  const { attempt } = await setUp();
  const rule = note({ triggerType: "action", triggerAction: "go", actionParams: { message: "${cpq_quantity} desks" } });
  const { trials } = await attempt({ owner: { kind: "product", key: "DESK" }, rule });
  expect(trials).toMatchObject([{ subject: "Desk", fires: true, text: "3 desks" }]);
  expect((await attempt({ owner: { kind: "product", key: "OIL" }, rule })).trials).toEqual([]);
});

test("a fault in the rule is named, and a failure while running is shown", async () => {
  const { attempt } = await setUp();
  await expect(attempt({ rule: note({ triggerCondition: "nothing > 1" }) })).rejects.toThrow(
    /^Condition: There is no variable named nothing/,
  );
  const { trials } = await attempt({ rule: note({ triggerCondition: "1 / (QTY() - 3)" }) });
  expect(trials).toMatchObject([{ fires: false, failure: expect.stringMatching(/zero/) }]);
});

test("the quote follows a product that was renamed in the draft", async () => {
  const { admin, attempt } = await setUp();
  const { key, stamp, data } = recordsOf(await loadDraft(), "product").get("DESK");
  await saveEntity(admin, { kind: "product", key, stamp, data: { ...data, code: "TABLE" } });
  expect((await attempt({ rule: note({ triggerCondition: 'HAS_PROD("TABLE")' }) })).trials).toMatchObject([
    { fires: true },
  ]);
});

test("a quote of another template is tried as if it used the rule's", async () => {
  const admin = await seedUser("Ada", "admin");
  const templates = [{ name: "Standard" }, { name: "Project", groups: [{ name: "goods" }] }];
  await seedCatalog(catalogWith([{ code: "DESK", price: "100" }], { templates }));
  const quote = await seedQuote(admin, cartWith([{ product: "DESK", group: "goods" }], { template: "Project" }));
  const outcome = await tryDraftRule(admin, {
    owner,
    quoteId: quote.id,
    rule: note({ triggerCondition: 'QTY("line_items")' }),
  });
  expect(outcome.trials).toMatchObject([{ fires: true }]);
  expect(outcome.notes[0]).toBe("This quote uses the template Project. It was tried as if it used Standard.");
});

test("a large quote, tried on another thread, gives the same kinds of answer", async () => {
  const { admin, attempt } = await setUp();
  const lines = Array.from({ length: 201 }, (_, i) => ({ id: `line ${i}`, product: "DESK" }));
  const { id: quoteId } = await seedQuote(admin, cartWith(lines));
  expect((await attempt({ quoteId, rule: tenOff })).totals).toMatchObject({ without: "20100.00", with: "18090.00" });
  await expect(attempt({ quoteId, rule: note({ triggerCondition: "1 +" }) })).rejects.toMatchObject({
    kind: "invalid",
  });
});
