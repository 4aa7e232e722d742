import { type ApprovalRequest, stepsOfRequest, updateSteps } from "@/db/queries/approvals";
import { addQuoteReaders, type Quote } from "@/db/queries/quotes";
import { noticesToMembers } from "./end-request";
import { notify } from "./notify";
import { loadOffer, type Offer } from "./offer";
import { rostersWithout } from "./panel";

/** Asks the lowest level that is left, once the one before has decided. Says whether any step is still undecided. */
export async function askNextLevel(quote: Quote, request: ApprovalRequest, loaded?: Offer): Promise<boolean> {
  const steps = await stepsOfRequest(request.id);
  if (steps.some((step) => step.status === "waiting")) return true;
  const queued = steps.filter((step) => step.status === "queued");
  const next = queued.filter((step) => step.level === queued[0]?.level);
  if (next.length === 0) return false;

  await updateSteps(next, { status: "waiting", askedAt: new Date().toISOString() });
  const rosters = next.map((step) => step.panel).map(await rostersWithout([]));
  const readers = rosters.flatMap(({ notified, standIns }) => [...notified, ...standIns]);
  await addQuoteReaders(quote.id, [...new Set(readers.map(({ id }) => id))]);
  const event = `${request.requesterName} asked for approval.`;
  await notify(
    { offer: loaded ?? (await loadOffer(quote)), request, status: quote.status, event, comment: request.comment },
    await noticesToMembers("request", quote, request, next),
  );
  return true;
}
