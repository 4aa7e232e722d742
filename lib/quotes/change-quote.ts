import { transaction } from "@/db/connection";
import { type Quote, updateQuote } from "@/db/queries/quotes";
import { prepareForEdit } from "@/lib/approvals/prepare-for-edit";
import { audit } from "@/lib/audit/audit";
import { publishedCatalog } from "@/lib/catalog/published";
import { Refusal } from "@/lib/core/refusal";
import type { CompiledCatalog } from "@/lib/engine";
import type { Line } from "@/lib/engine/schema/cart";
import { type Actor, can } from "@/lib/people/actor";
import { priceEdit, refuseByRules } from "./editing/price-edit";
import type { Effect } from "./editing/workspace";
import { listColumns } from "./list-columns";
import { basisOf, cartOfQuote, type PricedQuote, priceDraft } from "./price-quote";
import { quoteToChange } from "./quote-access";
import { cacheQuote } from "./quote-cache";
import { readerFormat } from "./reader-format";
import { storedLines, storeLines } from "./stored-lines";

export interface CurrentQuote {
  quote: Quote;
  /** Read-only. Give back the same objects for lines that stay as they are, and their rows are not written. */
  lines: Line[];
  catalog: CompiledCatalog;
}

export interface QuoteChange extends Effect {
  set?: Partial<Pick<Quote, "customerId" | "contact" | "validFrom" | "validUntil" | "catalogVersion">>;
}

/**
 * The one way to change what a quote says: checks who and on which version, reprices, stores and audits.
 * Without a `version` the change is made on whichever is current.
 */
export async function changeQuote(
  actor: Actor,
  target: { id: string; version?: number },
  change: (current: CurrentQuote) => QuoteChange | Promise<QuoteChange>,
): Promise<PricedQuote> {
  return transaction(async () => {
    const found = await quoteToChange(actor, target.id);
    if (target.version !== undefined && target.version !== found.version)
      throw new Refusal("conflict", "This quote was changed in another tab or by someone else since you loaded it.");
    const stored = await storedLines(found);
    const draft = await prepareForEdit(actor, found);
    const { catalog: earlierCatalog } = await publishedCatalog(draft.catalogVersion);
    const {
      summary,
      action,
      set,
      header = draft.header,
      lines = stored.lines,
    } = await change({
      quote: draft,
      lines: stored.lines,
      catalog: earlierCatalog,
    });

    const changed = { ...draft, ...set, header };
    const { catalog } = set?.catalogVersion ? await publishedCatalog(set.catalogVersion) : { catalog: earlierCatalog };
    const words = await readerFormat(actor);
    const { cart, result } = priceEdit(catalog, await cartOfQuote(changed, lines), stored.lines, { words, action });
    await refuseByRules(
      result,
      async () => priceDraft(earlierCatalog, await cartOfQuote(draft, stored.lines)).messages,
      can(actor, "seeCosts"),
    );

    const quote = await updateQuote(draft, { ...set, header, ...listColumns(cart, result) });
    const written = await storeLines(quote.id, stored, cart.lines);
    await audit(actor, "quote.edited", { type: "quote", id: quote.id }, summary);
    cacheQuote(quote, { ...written, priced: { basis: basisOf(cart, words), result } });
    return { quote, catalog, cart, result };
  });
}
