import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { entryOf } from "@/lib/engine/collections";
import { type Catalog, type CatalogInput, catalogSchema } from "@/lib/engine/schema/catalog";

const defaults = new WeakMap<z.ZodType, unknown>();

/** The value with its keys in the schema's order, and without those that only say what the default is. */
function terse(schema: z.ZodType, value: unknown): unknown {
  if (schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault) {
    const inner = schema.unwrap() as z.ZodType;
    const short = terse(inner, value);
    return isDeepStrictEqual(
      short,
      entryOf(defaults, schema, () => terse(inner, schema.parse(undefined))),
    )
      ? undefined
      : short;
  }
  if (typeof value !== "object" || value === null) return value;
  if (schema instanceof z.ZodOptional) return terse(schema.unwrap() as z.ZodType, value);
  if (Array.isArray(value))
    return schema instanceof z.ZodArray ? value.map((item) => terse(schema.element as z.ZodType, item)) : value;
  if (!(schema instanceof z.ZodObject)) return value;
  const fields = Object.entries<z.ZodType>(schema.shape).map(([key, field]) => [
    key,
    terse(field, Reflect.get(value, key)),
  ]);
  return Object.fromEntries(fields.filter(([, item]) => item !== undefined));
}

/** By code point, so that the order is the same on every machine. */
function sorted<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  const keyed = items.map((item) => ({ item, key: keyOf(item) }));
  return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ item }) => item);
}

/**
 * A catalog as a file that reads well in a diff: the same catalog always gives the same file. Price books and
 * templates keep their order, because the first of each is the default.
 */
export function catalogFile(catalog: Catalog): CatalogInput {
  const byName = ({ name }: { name: string }): string => name;
  const ordered: Catalog = {
    ...catalog,
    categories: sorted(catalog.categories, byName),
    products: sorted(catalog.products, ({ code }) => code),
    prices: sorted(catalog.prices, (price) =>
      [price.product, price.priceBook, price.charge, price.effectiveDate].join("\0"),
    ),
    layouts: sorted(catalog.layouts, byName),
    approverGroups: sorted(catalog.approverGroups, byName),
  };
  return terse(catalogSchema, ordered) as CatalogInput;
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
