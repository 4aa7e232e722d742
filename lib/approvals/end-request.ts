import {
  type ApprovalRequest,
  type ApprovalStep,
  requestsOf,
  stepsOfRequest,
  updateRequest,
  updateSteps,
} from "@/db/queries/approvals";
import type { Quote } from "@/db/queries/quotes";
import type { EmailPurpose } from "@/lib/mail/email-template";
import type { RequestStatus } from "./model";
import { type Notice, notify } from "./notify";
import { loadOffer } from "./offer";
import { interestedParties, rostersWithout } from "./panel";
import { type QuoteEvent, TRANSITIONS } from "./state-machine";
import type { StatusChange, Who } from "./transition-quote";

interface Ending {
  status: RequestStatus;
  purpose: EmailPurpose;
  sentence: string;
}

function endingOf(event: QuoteEvent, name: string): Ending {
  const withdrawn = (sentence: string): Ending => ({ status: "withdrawn", purpose: "processCancelled", sentence });
  switch (event) {
    case "approve":
      return { status: "approved", purpose: "approved", sentence: `${name} approved the quote.` };
    case "reject":
      return { status: "declined", purpose: "declined", sentence: `${name} declined the quote.` };
    case "edit":
      return withdrawn(`${name} edited the quote, which withdrew the request.`);
    case "close":
      return withdrawn(`${name} closed the quote.`);
    case "expire":
      return withdrawn("The quote expired before the request was decided.");
    default:
      return withdrawn(`${name} recalled the request.`);
  }
}

/** A notice to each member of these steps who is not a silent stand-in. */
export async function noticesToMembers(
  purpose: EmailPurpose,
  quote: Quote,
  request: ApprovalRequest,
  steps: ApprovalStep[],
): Promise<Notice[]> {
  const rosterOf = await rostersWithout(await interestedParties(quote.ownerId, request.requesterId));
  return steps.flatMap(({ panel, needs }) => rosterOf(panel).notified.map((to) => ({ purpose, to, needs })));
}

/** Ends the open request of a quote that leaves approval, and tells everyone concerned but the one who ended it. */
export async function endRequest(who: Who, quote: Quote, { event, note }: StatusChange): Promise<void> {
  const request = (await requestsOf(quote.id)).find(({ status }) => status === "open");
  if (!request) return;
  const { status, purpose, sentence } = endingOf(event, who.name);
  const steps = await stepsOfRequest(request.id);
  const waiting = steps.filter((step) => step.status === "waiting");
  await updateSteps([...waiting, ...steps.filter((step) => step.status === "queued")], { status: "withdrawn" });
  await updateRequest(request.id, { status, ending: sentence, endedAt: new Date().toISOString() });

  const needs = steps.filter((step) => status !== "declined" || step.status === status).flatMap((step) => step.needs);
  const earlierApprovers = status === "withdrawn" ? steps.flatMap((step) => step.deciderId ?? []) : [];
  const notices = [
    ...(await noticesToMembers("requestCancelled", quote, request, waiting)),
    ...[quote.ownerId, request.requesterId, ...earlierApprovers].map((id) => ({ purpose, to: { id }, needs })),
  ];
  await notify(
    { offer: await loadOffer(quote), request, status: TRANSITIONS[event].to, event: sentence, comment: note },
    notices.filter(({ to }) => to.id !== who.id),
  );
}
