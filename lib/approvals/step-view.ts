import type { ApprovalRequest, ApprovalStep } from "@/db/queries/approvals";
import type { Quote } from "@/db/queries/quotes";
import { type Actor, can } from "@/lib/people/actor";
import { quoteLabel } from "@/lib/quotes/status";
import type { RequestStatus, StepStatus } from "./model";
import { interestedParties, type Roster, rostersWithout, whyNobody } from "./panel";
import type { PlannedStep } from "./plan-steps";
import { type Reason, reasonsOf } from "./reasons";
import { describeUnknown } from "./seats";

const REASONS_SHOWN = 200;

/** A step as a person sees it. One that is only planned has no status. */
export interface StepView {
  id: string;
  approver: string;
  level: number;
  status?: StepStatus;
  reasons: Reason[];
  reasonCount: number;
  /** The names of those who can still decide it. */
  notified: string[];
  standIns: string[];
  /** Why nobody can. */
  fault?: string;
  warning?: string;
  decision?: { by: string; at: string; comment: string };
}

export interface RequestView {
  id: string;
  label: string;
  status: RequestStatus;
  requesterName: string;
  comment: string;
  ending: string | null;
  createdAt: string;
  steps: StepView[];
}

function peopleOf(step: PlannedStep, roster: Roster): Pick<StepView, "notified" | "standIns" | "fault" | "warning"> {
  const fault = step.fault ?? whyNobody(step.approver, roster);
  const warnings = [
    roster.unknown.length > 0 && `${describeUnknown(roster.unknown)} An admin can invite them.`,
    roster.notified.length === 0 && "Only stand-ins can decide, and they get no email, so tell them yourself.",
  ];
  return {
    notified: roster.notified.map(({ name }) => name),
    standIns: roster.standIns.map(({ name }) => name),
    fault,
    warning: fault ? undefined : warnings.filter(Boolean).join(" ") || undefined,
  };
}

function basicsOf(actor: Actor, id: string, { approver, level, needs }: PlannedStep): StepView {
  const reasons = reasonsOf(needs, can(actor, "seeCosts"));
  const shown = { reasons: reasons.slice(0, REASONS_SHOWN), reasonCount: reasons.length };
  return { id, approver, level, ...shown, notified: [], standIns: [] };
}

export function viewPlannedStep(actor: Actor, step: PlannedStep, roster: Roster): StepView {
  return { ...basicsOf(actor, step.needs[0]?.key ?? step.approver, step), ...peopleOf(step, roster) };
}

export function viewStoredStep(actor: Actor, step: ApprovalStep): StepView {
  const { status, deciderName, decidedAt, comment } = step;
  const decision = deciderName && decidedAt ? { by: deciderName, at: decidedAt, comment: comment ?? "" } : undefined;
  return { ...basicsOf(actor, step.id, step), status, decision };
}

export async function viewRequest(
  actor: Actor,
  quote: Quote,
  request: ApprovalRequest,
  steps: ApprovalStep[],
): Promise<RequestView> {
  const { id, revision, status, requesterId, requesterName, comment, ending, createdAt } = request;
  const rosterOf = status === "open" && (await rostersWithout(await interestedParties(quote.ownerId, requesterId)));
  return {
    ...{ id, status, requesterName, comment, ending, createdAt },
    label: quoteLabel({ number: quote.number, revision }),
    steps: steps.map((step) => ({
      ...viewStoredStep(actor, step),
      ...(rosterOf && !step.decidedAt && peopleOf(step, rosterOf(step.panel))),
    })),
  };
}
