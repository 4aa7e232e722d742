import type { Quote } from "@/db/queries/quotes";
import type { Actor } from "@/lib/people/actor";
import { transitionQuote } from "./transition-quote";

/**
 * Every change to a quote's content starts here, inside its transaction. Gives the quote as a draft, or refuses.
 * An open request is withdrawn. Approvals already given stay, and count wherever their watched values still match.
 */
export async function prepareForEdit(actor: Actor, quote: Quote): Promise<Quote> {
  return quote.status === "draft" ? quote : transitionQuote(actor, quote, { event: "edit" });
}
