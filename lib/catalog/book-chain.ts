import { type Draft, recordsOf } from "./draft";

/** The books in which a price is looked for, as the engine does: this one, then its parents in the same currency. */
export function bookChain(draft: Draft, name: string): string[] {
  const books = recordsOf(draft, "priceBook");
  const currency = books.get(name)?.data.currency;
  const chain = new Set<string>();
  for (
    let at = books.get(name);
    at && at.data.currency === currency && !chain.has(at.key);
    at = books.get(at.data.parent ?? "")
  )
    chain.add(at.key);
  return [...chain];
}
