import { findQuote, isQuoteReader, type Quote } from "@/db/queries/quotes";
import { Refusal } from "@/lib/core/refusal";
import { type Actor, can, seesAllQuotes } from "@/lib/people/actor";

export type { Quote };

export function mayChangeQuote(actor: Actor, quote: Quote): boolean {
  return can(actor, "administer") || (quote.ownerId === actor.id && can(actor, "quote"));
}

/** Someone else's quote is refused like one that does not exist, so that nothing is learnt by asking. */
export async function quoteToRead(actor: Actor, id: string): Promise<Quote> {
  const quote = await findQuote(id);
  if (quote && (quote.ownerId === actor.id || seesAllQuotes(actor) || (await isQuoteReader(id, actor.id))))
    return quote;
  throw new Refusal("notFound", "This quote does not exist, or is not yours to see.");
}

/** Call it inside the transaction that makes the change. It checks who, not the quote's status. */
export async function quoteToChange(actor: Actor, id: string): Promise<Quote> {
  const quote = await quoteToRead(actor, id);
  if (!mayChangeQuote(actor, quote))
    throw new Refusal("forbidden", "Only the quote's owner or an admin can change it.");
  return quote;
}

/** Without a version, the quote is taken as it stands. */
export function refuseIfChanged(quote: Quote, version: number | undefined): void {
  if (version !== undefined && quote.version !== version)
    throw new Refusal("conflict", "This quote has just been changed. Look at it again, then try once more.");
}
