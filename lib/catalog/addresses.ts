import type { EntityKind } from "./entities";

const FOLDERS: Record<EntityKind, string> = {
  priceBook: "price-books",
  category: "categories",
  product: "products",
  template: "templates",
  layout: "layouts",
  approverGroup: "approver-groups",
};

export function listHref(kind: EntityKind): string {
  return `/catalog/${FOLDERS[kind]}`;
}

export function newEntityHref(kind: EntityKind, copyOf?: string): string {
  return `${listHref(kind)}/edit${copyOf === undefined ? "" : `?${new URLSearchParams({ copy: copyOf })}`}`;
}

/** Opens an editor, at a field if one is given. The key is in the query, since a path cannot hold every name. */
export function entityHref(kind: EntityKind, key: string, fieldPath?: string): string {
  const field = fieldPath?.replace(/\[(\d+)\]/g, ".$1");
  return `${newEntityHref(kind)}?${new URLSearchParams(field ? { key, field } : { key })}`;
}

export function priceGridHref(book: string): string {
  return `${listHref("priceBook")}/prices?${new URLSearchParams({ book })}`;
}
