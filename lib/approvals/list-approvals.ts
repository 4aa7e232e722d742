import { z } from "zod";
import { allWaitingSteps, type StepInContext, stepsDecidedBy } from "@/db/queries/approvals";
import { operation } from "@/lib/core/operation";
import { listQuerySchema, type Page, pageOf } from "@/lib/core/paging";
import { groupBy } from "@/lib/engine/collections";
import { type Actor, can, seesAllQuotes } from "@/lib/people/actor";
import { sortableAmount } from "@/lib/quotes/list-columns";
import { quoteLabel } from "@/lib/quotes/status";
import type { StepStatus } from "./model";
import { loadApprovalSettings } from "./panel";
import { reasonLine, reasonsOf } from "./reasons";
import { seatOf } from "./seats";

const REASONS_LISTED = 3;

/** A request in somebody's inbox. Its page is `/approvals/${id}`. */
export interface InboxRow {
  id: string;
  quoteId: string;
  label: string;
  name: string;
  customerName: string;
  requesterName: string;
  currency: string;
  total: string;
  approver: string;
  /** The first few. */
  reasons: string[];
  reasonCount: number;
  status: StepStatus;
  isStandIn: boolean;
  /** When it was asked, or decided. */
  at: string;
}

function rowsOf(actor: Actor, found: StepInContext[]): InboxRow[] {
  return [...groupBy(found, ({ request }) => request.id).values()].map((shared) => {
    const { step, request, quote, customerName } = shared.at(-1) as StepInContext;
    const steps = shared.map((each) => each.step);
    const needs = steps.flatMap((each) => each.needs);
    const reasons = reasonsOf(needs, can(actor, "seeCosts"));
    return {
      id: request.id,
      quoteId: request.quoteId,
      label: quoteLabel({ number: quote.number, revision: request.revision }),
      name: quote.name,
      customerName: customerName ?? "",
      requesterName: request.requesterName,
      currency: request.currency,
      total: request.total,
      approver: steps.map((each) => each.approver).join(", "),
      reasons: reasons.slice(0, REASONS_LISTED).map(reasonLine),
      reasonCount: reasons.length,
      status: step.status,
      isStandIn: steps.every((each) => seatOf(actor, each.panel) === "standIns"),
      at: step.decidedAt ?? step.askedAt ?? request.createdAt,
    };
  });
}

/** The requests that this person can decide now, oldest first. */
export async function listWaitingOnMe(actor: Actor): Promise<InboxRow[]> {
  const { allowSelfApproval } = await loadApprovalSettings();
  const theirs = (await allWaitingSteps()).filter(
    ({ step, request, quote }) =>
      seatOf(actor, step.panel) && (allowSelfApproval || ![quote.ownerId, request.requesterId].includes(actor.id)),
  );
  return rowsOf(actor, theirs);
}

async function rowsToShow(actor: Actor, show: "waiting" | "decided" | "everyone"): Promise<InboxRow[]> {
  if (show === "decided") return rowsOf(actor, await stepsDecidedBy(actor.id));
  return show === "everyone" && seesAllQuotes(actor) ? rowsOf(actor, await allWaitingSteps()) : listWaitingOnMe(actor);
}

export const listApprovals = operation({
  needs: "signedIn",
  input: listQuerySchema.extend({ show: z.enum(["waiting", "decided", "everyone"]).catch("waiting") }),
  async run(actor, { show, ...query }): Promise<Page<InboxRow>> {
    const order = query.sort ? query : { ...query, dir: show === "decided" ? ("desc" as const) : undefined };
    return pageOf(await rowsToShow(actor, show), order, {
      text: (row) => [row.label, row.name, row.customerName, row.requesterName, row.approver, ...row.reasons].join(" "),
      sorts: {
        at: (row) => row.at,
        quote: (row) => row.label,
        customer: (row) => row.customerName,
        requester: (row) => row.requesterName,
        total: (row) => sortableAmount(row.total),
      },
    });
  },
});
