import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import { readSettings } from "@/lib/core/settings";
import type { Catalog } from "@/lib/engine/schema/catalog";
import { storeFile } from "@/lib/files/store-file";

const fileNameOf = (key: string): string => `${key.toLowerCase().replaceAll(" ", "-")}.png`;

/** Stores examples/images/, and gives each category and product the picture named after it, if there is one. */
export async function withSamplePictures(catalog: Catalog): Promise<Catalog> {
  const folder = path.join(/* turbopackIgnore: true */ readSettings().root, "examples", "images");
  const ids = new Map<string, string>();
  for (const name of await readdir(folder)) {
    const content = await readFile(path.join(/* turbopackIgnore: true */ folder, name));
    ids.set(name, (await storeFile({ purpose: "image", name, mediaType: "image/png", content })).id);
  }
  return {
    ...catalog,
    categories: catalog.categories.map((category) => ({ ...category, image: ids.get(fileNameOf(category.name)) })),
    products: catalog.products.map((product) => ({ ...product, image: ids.get(fileNameOf(product.code)) })),
  };
}
