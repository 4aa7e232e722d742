import { type ApprovalRequest, type ApprovalStep, findRequest, stepsOfRequest } from "@/db/queries/approvals";
import { addQuoteReaders, isQuoteReader, type Quote } from "@/db/queries/quotes";
import { Refusal } from "@/lib/core/refusal";
import type { Actor } from "@/lib/people/actor";
import { quoteToRead } from "@/lib/quotes/quote-access";
import { interestedParties } from "./panel";
import { seatOf } from "./seats";

export interface OpenedRequest {
  request: ApprovalRequest;
  steps: ApprovalStep[];
  quote: Quote;
}

/** A request is for those who may read its quote. Someone who joined a waiting group late becomes a reader here. */
export async function requestToRead(actor: Actor, id: string): Promise<OpenedRequest> {
  const request = await findRequest(id);
  if (!request) throw new Refusal("notFound", "This quote does not exist, or is not yours to see.");
  const steps = await stepsOfRequest(id);
  const isAsked = steps.some((step) => step.status === "waiting" && seatOf(actor, step.panel));
  if (isAsked && !(await isQuoteReader(request.quoteId, actor.id))) await addQuoteReaders(request.quoteId, [actor.id]);
  return { request, steps, quote: await quoteToRead(actor, request.quoteId) };
}

/** The steps that this person can decide now. */
export async function waitingOn(actor: Actor, { quote, request, steps }: OpenedRequest): Promise<ApprovalStep[]> {
  if ((await interestedParties(quote.ownerId, request.requesterId)).includes(actor.id)) return [];
  return steps.filter((step) => step.status === "waiting" && seatOf(actor, step.panel));
}
