import type { z } from "zod";
import { type JsonSchema, jsonSchemas } from "@/lib/core/json-schema";
import {
  approverGroupSchema,
  catalogSchema,
  categorySchema,
  priceBookSchema,
  templateSchema,
} from "@/lib/engine/schema/catalog";
import { attributeSchema, layoutSchema } from "@/lib/engine/schema/layout";
import { priceSchema, tierSchema } from "@/lib/engine/schema/price";
import { chargeSchema, groupSchema, productSchema } from "@/lib/engine/schema/product";
import { ruleSchema } from "@/lib/engine/schema/rule";

export const CATALOG_PARTS: Record<string, z.ZodType> = {
  PriceBook: priceBookSchema,
  Category: categorySchema,
  Product: productSchema,
  Charge: chargeSchema,
  Group: groupSchema,
  Attribute: attributeSchema,
  Rule: ruleSchema,
  Price: priceSchema,
  Tier: tierSchema,
  Template: templateSchema,
  Layout: layoutSchema,
  ApproverGroup: approverGroupSchema,
};

/** The shape of a catalog file. References, cycles and formulas are beyond it: `catalog check` finds those. */
export function catalogJsonSchema(): JsonSchema {
  const { Catalog, ...$defs } = jsonSchemas({ Catalog: catalogSchema, ...CATALOG_PARTS }, "#/$defs/");
  return { $schema: "https://json-schema.org/draft/2020-12/schema", title: "Quotewright catalog", ...Catalog, $defs };
}
