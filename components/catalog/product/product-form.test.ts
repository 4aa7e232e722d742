import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withoutBlanks } from "@/components/ui/form";
import { ENTITY_SCHEMAS, entitiesOf } from "@/lib/catalog/entities";
import { catalogSchema } from "@/lib/engine/schema/catalog";
import { productFromForm, productToForm } from "./product-form";

test("opening and saving a product of the sample changes nothing", () => {
  const catalog = catalogSchema.parse(JSON.parse(readFileSync("examples/catalog.json", "utf8")));
  const products = entitiesOf(catalog).flatMap(({ kind, data }) => (kind === "product" ? [data] : []));
  const saved = products.map((product) =>
    ENTITY_SCHEMAS.product.parse(withoutBlanks(productFromForm(productToForm(product)))),
  );
  expect(saved).toEqual(products);
});
