import { beforeEach, describe, expect, test } from "vitest";
import { transaction } from "@/db/connection";
import { allDraftRows } from "@/db/queries/draft";
import { catalogProblems, compileCatalog, priceCartInput } from "@/lib/engine";
import { cartWith, catalogWith } from "@/test/support/catalogs";
import { useDatabase } from "@/test/support/database";
import { seedCatalog, seedUser } from "@/test/support/seed";
import { addProduct } from "./add-product";
import { deleteEntity } from "./delete-entity";
import { draftRenames, loadDraft, removeEntities, writeEntities } from "./draft";
import { getDraftStatus } from "./draft-status";
import { findOptions } from "./find-options";
import { findUses } from "./find-uses";
import { getEntity } from "./get-entity";
import { listEntities } from "./list-entities";
import { renamedParts, withSavedNames } from "./parts";
import { saveEntity } from "./save-entity";

useDatabase();
let admin;
beforeEach(async () => {
  admin = await seedUser("Ada", "admin");
});

const stored = async (kind, key) => (await getEntity(admin, { kind, key })).record;
async function change(kind, key, changes, renames = []) {
  const { data, stamp } = await stored(kind, key);
  return saveEntity(admin, { kind, key, stamp, data: { ...data, ...changes }, renames });
}
const warn = (name, triggerCondition, more = {}) => ({
  name,
  scope: "configuration",
  actionType: "warning",
  triggerCondition,
  ...more,
});
const monthly = (more = {}) => [{ type: "Plan", recurrence: "monthly", ...more }];
const related = (more) => ({ method: "related", related: { adjustment: { type: "percentOf", value: "10" }, ...more } });

const LINKED = catalogWith(
  [
    {
      code: "A",
      name: "Alpha",
      price: "10",
      charges: monthly(),
      attributes: [{ name: "size", type: "number" }],
      rules: [warn("Big", "size > 5")],
    },
    {
      code: "KIT",
      price: "1",
      layout: "Form",
      groups: [{ name: "parts", options: [{ product: "A" }], categories: ["All"] }],
      rules: [warn("Few", "COUNT(parts) < 1 && colour = 1")],
    },
    {
      code: "CARE",
      price: related({
        products: ["A"],
        categories: ["All"],
        chargeType: "Plan",
        where: 'cpq_code = "A"',
        matchField: "size",
      }),
    },
  ],
  {
    priceBooks: [
      { name: "Main", currency: "USD" },
      { name: "Child", currency: "USD", parent: "Main" },
    ],
    categories: [{ name: "All" }, { name: "Sub", parent: "All" }],
    layouts: [
      {
        name: "Form",
        kind: "product",
        tabs: [{ label: "Tab", sections: [{ inputs: [{ name: "colour", type: "text" }] }] }],
      },
    ],
    approverGroups: [{ name: "Boss", formula: 'IF(cpq_template = "Quote", "a@example.com", "")' }],
    templates: [
      {
        name: "Quote",
        priceBook: "Main",
        outputs: [{ name: "out", formula: "size * 2" }],
        rules: [
          warn("Mentions", 'HAS_PROD("a") && HAS_CAT("All") && cpq_price_book = "Main"', {
            actionParams: { message: 'A has ${PROD_QTY("A")}' },
          }),
          {
            name: "Adds",
            scope: "configuration",
            actionType: "addProduct",
            actionParams: { product: "Alpha", group: "line_items" },
          },
          {
            name: "Asks",
            scope: "approval",
            actionType: "needsApproval",
            triggerParams: { priceBook: "Main", watchedInputs: "cpq_total, line_items_cpq_list_subtotal" },
            actionParams: { approver: "Boss" },
          },
        ],
      },
    ],
  },
);

describe("saving", () => {
  test("only admins may", async () => {
    const rep = await seedUser("Rae", "rep");
    await expect(saveEntity(rep, { kind: "category", data: { name: "X" } })).rejects.toMatchObject({
      kind: "forbidden",
    });
    await expect(findOptions(rep, { kind: "product", q: "" })).rejects.toMatchObject({ kind: "forbidden" });
  });

  test("a second admin's stale save and delete are refused, naming the first", async () => {
    await seedCatalog(catalogWith([{ code: "A", price: "1" }]));
    const { key, stamp, data } = await stored("product", "A");
    await change("product", "A", { name: "First" });
    const bob = await seedUser("Bob", "admin");
    await expect(saveEntity(bob, { kind: "product", key, stamp, data })).rejects.toThrow("Ada changed this product");
    await expect(deleteEntity(bob, { kind: "product", key, stamp })).rejects.toMatchObject({ kind: "conflict" });
    await expect(saveEntity(bob, { kind: "product", data: { ...data, code: "a" } })).rejects.toMatchObject({
      fields: { code: 'Another product has the code "A".' },
    });
    expect((await stored("product", "A")).data.name).toBe("First");
  });

  test("the engine's problems come back by field, and nothing is saved", async () => {
    await seedCatalog(
      catalogWith([
        { code: "Z", price: "1" },
        { code: "A", price: "1" },
      ]),
    );
    const tiers = [
      { upTo: "9", price: "2" },
      { upTo: "5", price: "1" },
    ];
    const failure = await change("product", "A", {
      prices: [
        { priceBook: "Main", listPrice: "1" },
        { priceBook: "Gone", method: "tiered", tiers },
      ],
      rules: [warn("Odd", "nothing > 1")],
    }).catch((error) => error);
    expect(Object.keys(failure.fields).sort()).toEqual([
      "prices.1.priceBook",
      "prices.1.tiers.1.upTo",
      "rules.0.triggerCondition",
    ]);
    expect(await getDraftStatus(admin, {})).toEqual({ version: 1, changes: 0 });
  });

  test("a cycle is found through bundles that the product does not name", async () => {
    const holding = (product) => [{ name: "parts", options: [{ product }] }];
    await seedCatalog(
      catalogWith([
        { code: "A", groups: holding("B") },
        { code: "B", groups: holding("C") },
        { code: "C", groups: holding("D") },
        { code: "D" },
      ]),
    );
    await expect(change("product", "D", { groups: holding("A") })).rejects.toThrow("D contains itself");
  });

  test("a problem that it causes elsewhere is a warning, so that two entities can change in turn", async () => {
    const groups = [{ name: "parts", options: [{ product: "A" }, { product: "B" }] }];
    await seedCatalog(
      catalogWith([
        { code: "A", charges: monthly({ cascadeTerm: true }) },
        { code: "B" },
        { code: "KIT", charges: monthly(), groups },
      ]),
    );
    const { warnings } = await change("product", "A", {
      charges: monthly({ recurrence: "weekly", cascadeTerm: true }),
    });
    expect(warnings).toMatchObject([{ key: "KIT", path: "groups.0.options.0.product" }]);
    expect((await change("product", "KIT", { charges: monthly({ recurrence: "weekly" }) })).warnings).toEqual([]);
  });

  test("the count of unpublished changes goes back to none when a change is taken back", async () => {
    await seedCatalog(catalogWith([{ code: "A" }, { code: "B" }]));
    await change("product", "A", { name: "Other" });
    expect((await getDraftStatus(admin, {})).changes).toBe(1);
    await change("product", "A", { name: "A" });
    expect((await getDraftStatus(admin, {})).changes).toBe(0);
    await deleteEntity(admin, await stored("product", "B"));
    expect((await getDraftStatus(admin, {})).changes).toBe(1);
  });

  test("a name and a price make a product that can be quoted, or nothing at all", async () => {
    await expect(addProduct(admin, { name: "!!", listPrice: "1" })).rejects.toMatchObject({
      fields: { code: "This is required." },
    });
    expect((await loadDraft()).entities).toEqual([]);
    await addProduct(admin, { name: "Support plan", listPrice: "20", recurrence: "monthly", currency: "EUR" });
    const { catalog } = await loadDraft();
    expect(catalog.products[0].charges[0].cascadeTerm).toBe(true);
    const result = priceCartInput(
      compileCatalog(catalog),
      cartWith([{ product: "SUPPORT-PLAN" }], { priceBook: "Standard" }),
    );
    expect(result).toMatchObject({ currency: "EUR", total: "240.00", messages: [] });
  });
});

describe("renaming", () => {
  beforeEach(() => seedCatalog(LINKED));
  const rulesOf = async () => (await stored("template", "Quote")).data.rules;

  test.each([
    ["product", "A"],
    ["category", "All"],
    ["priceBook", "Main"],
    ["template", "Quote"],
    ["layout", "Form"],
    ["approverGroup", "Boss"],
  ])("a %s keeps its uses and its place", async (kind, from) => {
    const to = 'New "one"';
    const paths = async (key) => (await findUses(admin, { kind, key })).places.map(({ path }) => path);
    const place = async (key) => (await loadDraft()).entities.findIndex((row) => row.kind === kind && row.key === key);
    const before = [await paths(from), await place(from)];
    expect(before[0]).not.toEqual([]);
    await change(kind, from, kind === "product" ? { code: to } : { name: to });
    expect([await paths(to), await place(to)]).toEqual(before);
    expect(await paths(from)).toEqual([]);
    expect(catalogProblems((await loadDraft()).catalog)).toEqual([]);
    expect(await draftRenames()).toEqual([{ kind, from, to }]);
  });

  test("only references change, and a rule that used the product's name follows too", async () => {
    await change("product", "A", { code: "B", name: "Beta" });
    const [mentions, adds] = await rulesOf();
    expect(mentions.triggerCondition).toBe('HAS_PROD("B") && HAS_CAT("All") && cpq_price_book = "Main"');
    expect(mentions.actionParams.message).toBe('A has ${PROD_QTY("B")}');
    expect(adds.actionParams.product).toBe("B");
  });

  test("charges, attributes, groups and a layout's inputs", async () => {
    await change(
      "product",
      "A",
      { charges: monthly({ type: "Fee" }), attributes: [{ name: "width", type: "number" }] },
      [
        { kind: "charge", from: "Plan", to: "Fee" },
        { kind: "attribute", from: "size", to: "width" },
      ],
    );
    await change("template", "Quote", { groups: [{ name: "goods" }] }, [
      { kind: "group", from: "line_items", to: "goods" },
    ]);
    await change(
      "layout",
      "Form",
      { tabs: [{ label: "Tab", sections: [{ inputs: [{ name: "hue", type: "text" }] }] }] },
      [{ kind: "attribute", from: "colour", to: "hue" }],
    );
    const { catalog } = await loadDraft();
    expect(catalogProblems(catalog)).toEqual([]);
    expect(catalog.prices.at(-1).related).toMatchObject({ chargeType: "Fee", matchField: "width" });
    expect((await rulesOf())[2].triggerParams.watchedInputs).toBe("cpq_total, goods_cpq_list_subtotal");
    expect((await draftRenames()).map(({ kind, within, to }) => `${kind} ${within.key} ${to}`)).toEqual([
      "charge A Fee",
      "attribute A width",
      "group Quote goods",
      "attribute KIT hue",
    ]);
  });

  test("a name that another product shares stays in shared formulas, with a warning", async () => {
    await change("product", "KIT", { attributes: [{ name: "size", type: "number" }] });
    const { record, warnings } = await change("product", "A", { attributes: [{ name: "width", type: "number" }] }, [
      { kind: "attribute", from: "size", to: "width" },
    ]);
    expect(record.data.rules[0].triggerCondition).toBe("width > 5");
    expect(warnings.map(({ path }) => path)).toEqual(["prices.0.related.matchField", "outputs.0.formula"]);
  });

  test("two attributes may trade names, but not take one that formulas cannot spell", async () => {
    const named = (...names) => names.map((name) => ({ name, type: "number" }));
    await change("product", "A", { attributes: named("size", "depth"), rules: [warn("Big", "size - depth > 5")] });
    const swap = [
      { kind: "attribute", from: "size", to: "depth" },
      { kind: "attribute", from: "depth", to: "size" },
    ];
    const { record } = await change("product", "A", { attributes: named("depth", "size") }, swap);
    expect(record.data.rules[0].triggerCondition).toBe("depth - size > 5");
    await expect(
      change("product", "A", { attributes: named("depth", "size-1") }, [
        { kind: "attribute", from: "size", to: "size-1" },
      ]),
    ).rejects.toMatchObject({
      fields: { "attributes.1.name": expect.stringContaining("only letters") },
    });
  });

  test("a form tells a renamed part from a moved, new or duplicated one", () => {
    const [a, b] = withSavedNames({ attributes: [{ name: "a" }, { name: "b" }] }).attributes;
    const attributes = [{ ...b, name: "copy" }, b, { name: "new" }, { ...a, name: "c" }];
    expect(renamedParts({ attributes })).toEqual([{ kind: "attribute", from: "a", to: "c" }]);
  });
});

describe("deleting", () => {
  test("is refused while something uses it, and says what", async () => {
    await seedCatalog(LINKED);
    await expect(deleteEntity(admin, await stored("product", "A"))).rejects.toThrow(
      'used by the product "KIT", the product "CARE", the quote template "Quote"',
    );
  });

  test("a price book takes its prices along", async () => {
    await seedCatalog(catalogWith([{ code: "A", price: "1" }]));
    expect(await findUses(admin, { kind: "priceBook", key: "Main" })).toEqual({ places: [], total: 0, prices: 1 });
    await deleteEntity(admin, await stored("priceBook", "Main"));
    expect((await loadDraft()).catalog).toMatchObject({ priceBooks: [], prices: [] });
  });
});

test("the cached draft and its lists follow writes, removals and rollbacks", async () => {
  await seedCatalog(catalogWith(["P10", "P9", "P2"].map((code) => ({ code }))));
  const listed = async () => (await listEntities(admin, { kind: "product" })).rows.map(({ key }) => key);
  expect(await listed()).toEqual(["P2", "P9", "P10"]);
  const { data } = await stored("product", "P2");
  await transaction(async () => {
    await removeEntities("product", ["P9", "P2"]);
    await writeEntities(admin, [
      { kind: "product", data },
      { kind: "product", data: { ...data, code: "P3", name: "P3" } },
    ]);
  });
  expect(await listed()).toEqual(["P2", "P3", "P10"]);
  const undone = transaction(async () => {
    await removeEntities("product", ["P10"]);
    await loadDraft();
    throw new Error("Undone");
  });
  await expect(undone).rejects.toThrow("Undone");
  expect((await loadDraft()).entities).toEqual(await allDraftRows());
});
