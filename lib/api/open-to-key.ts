import { liveCatalog, type PublishedCatalog } from "@/lib/catalog/published";
import { Refusal } from "@/lib/core/refusal";
import type { CompiledCatalog, CompiledProduct } from "@/lib/engine";
import { aclAdmits } from "@/lib/engine/acl";

export async function requireLiveCatalog(): Promise<PublishedCatalog> {
  const live = await liveCatalog();
  if (!live) throw new Refusal("conflict", "The catalog has not been published yet.");
  return live;
}

function admitsProduct(catalog: CompiledCatalog, { source }: CompiledProduct, roles: string[]): boolean {
  const shelves = source.categories.map((name) => aclAdmits(catalog.categories.get(name)?.acl, roles));
  return aclAdmits(source.acl, roles) && (shelves.length === 0 || shelves.includes(true));
}

function isClosed(catalog: CompiledCatalog, key: string, name: string, roles: string[]): boolean {
  if (key === "priceBook") return !aclAdmits(catalog.books.get(name)?.source.acl, roles);
  if (key === "template") return !aclAdmits(catalog.templates.get(name)?.source.acl, roles);
  const product = key === "product" ? catalog.products.get(name) : undefined;
  return product !== undefined && !admitsProduct(catalog, product, roles);
}

/**
 * Refuses a cart or commands that name a book, a template or a product which an ACL closes to these roles. The engine
 * would mark such a line and still price it, which would give its price away.
 */
export function refuseClosed(catalog: CompiledCatalog, input: unknown, roles: string[]): void {
  if (typeof input !== "object" || input === null) return;
  for (const [key, value] of Object.entries(input)) {
    if (typeof value === "string" && isClosed(catalog, key, value, roles)) {
      throw new Refusal("forbidden", `"${value}" is not open to this key's roles.`);
    }
    if (key !== "fields" && key !== "value") refuseClosed(catalog, value, roles);
  }
}
