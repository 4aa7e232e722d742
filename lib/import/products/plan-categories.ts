import { LIMITS } from "@/lib/engine/limits";
import type { Category } from "@/lib/engine/schema/catalog";
import { fitName } from "@/lib/format/words";
import { NameIndex } from "../name-index";

export const CATEGORY_SEPARATOR = "; ";
/** A product in no category is offered to nobody, so a new one without any goes here. */
export const FALLBACK_CATEGORY = "Uncategorized";

/** Finds or makes categories from cells such as "Hardware > Cables; Offers". */
export class CategoryPlan {
  private readonly made: Category[] = [];
  private readonly index: NameIndex<Category>;

  constructor(stored: Category[]) {
    this.index = new NameIndex(stored, (category) => category.name);
  }

  /** Nothing if one of the names is too long. */
  namesOf(cell: string, subcategory?: string): string[] | undefined {
    const parts = (text: string, separator: RegExp): string[] =>
      this.index.find(text) ? [text] : text.split(separator).flatMap((part) => part.trim() || []);
    const paths = parts(cell, /[;|\n]/).map((path) => [
      ...parts(path, /\s[>›]\s/),
      ...(subcategory ? [subcategory] : []),
    ]);
    if (paths.flat().some((name) => name.length > LIMITS.nameLength)) return undefined;
    const leaves = paths.map((path) =>
      path.reduce<string | undefined>((parent, name) => this.under(parent, name), undefined),
    );
    return [...new Set(leaves.filter((leaf) => leaf !== undefined))];
  }

  private under(parent: string | undefined, given: string): string {
    const namesake = this.index.find(given);
    if (namesake && (parent === undefined || namesake.parent === parent || namesake.name === parent))
      return namesake.name;
    // Names are unique in a catalog, so the second "Other" becomes "Other (Software)".
    const name = namesake ? fitName(`${given} (${parent})`) : given;
    if (!this.index.find(name)) this.made.push(this.index.add({ name, ...(parent && { parent }), active: true }));
    return this.index.find(name)?.name ?? name;
  }

  /** The new categories that these names need, with their new parents. */
  madeFor(names: Iterable<string>): Category[] {
    const needed = new Set(names);
    for (const { name, parent } of this.made.toReversed()) if (parent && needed.has(name)) needed.add(parent);
    return this.made.filter((category) => needed.has(category.name));
  }
}
