import { expect, test } from "vitest";
import { compileCatalog } from "@/lib/engine";
import { cartSchema } from "@/lib/engine/schema/cart";
import { cartWith, catalogWith } from "@/test/support/catalogs";
import { fitCart } from "./fit-cart";
import { followRenames, reverseRenames } from "./follow-renames";

const cart = cartSchema.parse(
  cartWith(
    [
      {
        product: "KIT",
        group: "main",
        actions: ["rush"],
        fields: { colour: "red" },
        charges: { Fee: { quantity: 2 } },
        segments: [{ startDate: "2026-07-01", charges: { Fee: { quantity: 3 } } }],
        options: [{ product: "PART", group: "parts", fields: { colour: "blue" } }],
      },
    ],
    { template: "Old", actions: ["rush"], fields: { po: "7" } },
  ),
);

test("a cart follows every kind of rename, in order, and back", () => {
  const [inBox, inNew] = [
    { kind: "product", key: "BOX" },
    { kind: "template", key: "New" },
  ] as const;
  const renames = [
    { kind: "priceBook", from: "Main", to: "US" },
    { kind: "template", from: "Old", to: "New" },
    { kind: "product", from: "KIT", to: "BOX" },
    { kind: "product", from: "PART", to: "KIT" },
    { kind: "charge", within: inBox, from: "Fee", to: "Setup" },
    { kind: "group", within: inBox, from: "parts", to: "extras" },
    { kind: "attribute", within: inBox, from: "colour", to: "paint" },
    { kind: "action", within: inBox, from: "rush", to: "express" },
    { kind: "action", within: inNew, from: "rush", to: "urgent" },
    { kind: "group", within: inNew, from: "main", to: "items" },
    { kind: "attribute", within: inNew, from: "po", to: "order" },
  ];
  const followed = followRenames(cart, renames);
  expect(followed).toMatchObject({ priceBook: "US", template: "New", actions: ["urgent"], fields: { order: "7" } });
  expect(followed.lines).toEqual([
    {
      id: "KIT",
      product: "BOX",
      group: "items",
      actions: ["express"],
      fields: { paint: "red" },
      charges: { Setup: { quantity: "2" } },
      segments: [{ startDate: "2026-07-01", charges: { Setup: { quantity: "3" } } }],
      options: [{ id: "PART", product: "KIT", group: "extras", fields: { colour: "blue" } }],
    },
  ]);
  expect(followRenames(followed, reverseRenames(renames))).toEqual(cart);
});

test("what a catalog has no place for is left out and named, and the given cart stays whole", () => {
  const given = structuredClone(cart);
  const kit = {
    code: "KIT",
    price: 10,
    charges: [{ type: "Plan", recurrence: "monthly" }],
    attributes: [{ name: "colour", type: "number" }],
  };
  const fitted = fitCart(compileCatalog(catalogWith([kit])), given);
  expect(fitted.result.total).toBe("120.00");
  expect(fitted.dropped).toEqual(
    expect.arrayContaining([
      'There is no product "PART". Its lines are left out.',
      'There is no quote template "Old". The default template takes its place.',
      'KIT has no charge "Fee". What was chosen for it is left out.',
      expect.stringMatching(/^Colour .* Its value is cleared\.$/),
    ]),
  );
  expect(given).toEqual(cart);
});

test("no other price book is guessed", () => {
  const fitted = fitCart(compileCatalog(catalogWith([])), { ...cart, priceBook: "Gone" });
  expect(fitted).toEqual({ fault: 'There is no price book "Gone".' });
});
