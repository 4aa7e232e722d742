import type { Quote } from "@/db/queries/quotes";
import { Refusal } from "@/lib/core/refusal";
import type { Actor } from "@/lib/people/actor";
import { STATUS_LABELS } from "@/lib/quotes/status";

/** Every change to a quote's content starts here, inside its transaction. Gives the quote as a draft, or refuses. */
export async function prepareForEdit(_actor: Actor, quote: Quote): Promise<Quote> {
  if (quote.status === "draft") return quote;
  throw new Refusal("conflict", `This quote is ${STATUS_LABELS[quote.status].toLowerCase()} and cannot be edited.`);
}
