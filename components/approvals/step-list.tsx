import { Check, Clock, type LucideIcon, Minus, UserRound, X } from "lucide-react";
import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { Instant } from "@/components/ui/formatted";
import { Badge, Notice, type Tone } from "@/components/ui/notice";
import { REQUEST_STATUSES, type RequestStatus, STEP_STATUSES, type StepStatus } from "@/lib/approvals/model";
import type { StepView } from "@/lib/approvals/step-view";
import { ReasonList } from "./reason-list";

const LOOKS: Record<StepStatus, { tone: Tone; icon: LucideIcon; colours: string }> = {
  queued: { tone: "neutral", icon: UserRound, colours: "bg-subtle text-muted" },
  waiting: { tone: "warning", icon: Clock, colours: "bg-warning-soft text-warning" },
  approved: { tone: "success", icon: Check, colours: "bg-success-soft text-success" },
  declined: { tone: "danger", icon: X, colours: "bg-danger-soft text-danger" },
  withdrawn: { tone: "neutral", icon: Minus, colours: "bg-subtle text-muted" },
};

export function StepBadge({ status }: { status: StepStatus }): ReactNode {
  return <Badge tone={LOOKS[status].tone}>{STEP_STATUSES[status]}</Badge>;
}

export function RequestBadge({ status }: { status: RequestStatus }): ReactNode {
  return <Badge tone={LOOKS[status === "open" ? "waiting" : status].tone}>{REQUEST_STATUSES[status]}</Badge>;
}

export function Comment({ children }: { children: string }): ReactNode {
  return <blockquote className="wrap-anywhere whitespace-pre-wrap border-l-2 pl-3">{children}</blockquote>;
}

function People({ step: { notified, standIns, decision } }: { step: StepView }): ReactNode {
  if (decision) {
    return (
      <>
        {decision.by}, <Instant at={decision.at} />
      </>
    );
  }
  return [notified.join(" or "), standIns.length > 0 && `Standing in: ${standIns.join(", ")}`]
    .filter(Boolean)
    .join(" · ");
}

function Step({ step, showLevel }: { step: StepView; showLevel: boolean }): ReactNode {
  const { icon: Icon, colours } = LOOKS[step.status ?? "queued"];
  return (
    <li aria-label={step.approver} className="flex gap-3">
      <span className={cn("grid size-7 shrink-0 place-items-center rounded-full", colours)}>
        <Icon className="size-4" aria-hidden />
      </span>
      <div className="min-w-0 flex-1 space-y-1.5">
        <div>
          <div className="flex flex-wrap items-center gap-x-2">
            <span className="wrap-anywhere font-semibold">{step.approver}</span>
            {showLevel && <span className="text-[13px] text-muted">Level {step.level}</span>}
            {step.status && <StepBadge status={step.status} />}
          </div>
          <p className="wrap-anywhere text-[13px] text-muted">
            <People step={step} />
          </p>
        </div>
        <ReasonList reasons={step.reasons} count={step.reasonCount} />
        {step.decision?.comment && <Comment>{step.decision.comment}</Comment>}
        {step.fault && <Notice tone="danger">{step.fault}</Notice>}
        {step.warning && <Notice tone="warning">{step.warning}</Notice>}
      </div>
    </li>
  );
}

export function StepList({ steps }: { steps: StepView[] }): ReactNode {
  const hasLevels = steps.some((step) => step.level !== steps[0]?.level);
  return (
    <ol className="space-y-4">
      {steps.map((step) => (
        <Step key={step.id} step={step} showLevel={hasLevels} />
      ))}
    </ol>
  );
}
