import { entryOf } from "../collections";

/** Values worked out for an owner and a key, kept until what they rest on changes. */
export class Memory {
  private readonly owners = new Map<object, Map<unknown, unknown>>();

  get<Value>(owner: object, key: unknown, compute: () => Value): Value {
    return entryOf(
      entryOf(this.owners, owner, () => new Map()),
      key,
      compute,
    );
  }

  forget(): void {
    if (this.owners.size > 0) this.owners.clear();
  }
}
