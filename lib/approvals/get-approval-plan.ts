import { type ApprovalStep, requestsOf, stepsOfQuote } from "@/db/queries/approvals";
import { operation } from "@/lib/core/operation";
import { priceForScreen } from "@/lib/quotes/price-quote";
import { mayChangeQuote, quoteToRead } from "@/lib/quotes/quote-access";
import { readerFormat } from "@/lib/quotes/reader-format";
import { idSchema } from "./inputs";
import type { Need } from "./model";
import { offerOf, unapproved } from "./offer";
import { interestedParties, rostersWithout } from "./panel";
import { planSteps } from "./plan-steps";
import { contentBlockers } from "./readiness";
import { waitingOn } from "./request-access";
import { type RequestView, type StepView, viewPlannedStep, viewRequest, viewStoredStep } from "./step-view";

/** Where a quote's approvals stand. */
export interface ApprovalPlan {
  version: number;
  /** Who would be asked if a draft were submitted now. */
  toAsk: StepView[];
  /** Approvals that were given and still cover something. */
  held: StepView[];
  /** What stops a draft from being submitted or sent, approvals aside. */
  blockers: string[];
  /** The newest request, and whether the reader can decide on it now. */
  latest?: RequestView;
  isMyTurn: boolean;
}

function stillHolding(steps: ApprovalStep[], needs: Need[]): ApprovalStep[] {
  const tickets = new Set(needs.map((need) => need.ticket));
  return steps
    .filter((step) => step.status === "approved")
    .map((step) => ({ ...step, needs: step.needs.filter((need) => tickets.has(need.ticket)) }))
    .filter((step) => step.needs.length > 0);
}

export const getApprovalPlan = operation({
  needs: "signedIn",
  input: idSchema,
  async run(actor, { id }): Promise<ApprovalPlan> {
    const quote = await quoteToRead(actor, id);
    const offer = await offerOf(await priceForScreen(quote, await readerFormat(actor)));
    const isDraft = quote.status === "draft";
    const planned = isDraft ? await planSteps(offer, await unapproved(id, offer.needs)) : [];
    const asker = mayChangeQuote(actor, quote) ? actor.id : quote.ownerId;
    const rosterOf = await rostersWithout(await interestedParties(quote.ownerId, asker));
    const [request] = await requestsOf(id);
    const steps = await stepsOfQuote(id);
    const latestSteps = steps.filter((step) => step.requestId === request?.id);
    return {
      version: quote.version,
      toAsk: planned.map((step) => viewPlannedStep(actor, step, rosterOf(step.panel))),
      held: stillHolding(steps, offer.needs).map((step) => viewStoredStep(actor, step)),
      blockers: isDraft ? await contentBlockers(offer) : [],
      latest: request && (await viewRequest(actor, quote, request, latestSteps)),
      isMyTurn: request !== undefined && (await waitingOn(actor, { quote, request, steps: latestSteps })).length > 0,
    };
  },
});
