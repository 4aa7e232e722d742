import { cleanText, looseKey } from "./file/cells";

/** Finds things by a name or code as a sheet spells it: exactly if it can, else whatever the case and spacing. */
export class NameIndex<Item> {
  private readonly exact = new Map<string, Item>();
  private readonly loose = new Map<string, Item>();

  constructor(
    items: Item[],
    private readonly nameOf: (item: Item) => string,
  ) {
    for (const item of items) this.add(item);
  }

  add(item: Item): Item {
    const name = this.nameOf(item);
    this.exact.set(cleanText(name), item);
    if (!this.loose.has(looseKey(name))) this.loose.set(looseKey(name), item);
    return item;
  }

  find(name: string): Item | undefined {
    return this.exact.get(name) ?? this.loose.get(looseKey(name));
  }
}
