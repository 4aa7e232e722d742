"use client";

import { ShieldCheck } from "lucide-react";
import type { ReactNode } from "react";
import { useQuote } from "@/components/quote/use-quote";
import { Notice } from "@/components/ui/notice";
import { Card, EmptyState } from "@/components/ui/page";
import type { ApprovalPlan } from "@/lib/approvals/get-approval-plan";
import { StepList } from "./step-list";
import { useApprovalPlan } from "./use-approval-plan";

/** Who has yet to approve, and which earlier approvals hold. It follows edits that were still being saved. */
export function ApprovalStanding({ loaded }: { loaded: ApprovalPlan }): ReactNode {
  const { status } = useQuote();
  const { data } = useApprovalPlan(true);
  const { toAsk, held, blockers, latest } = data && data.version > loaded.version ? data : loaded;
  // The request's own card, below, shows the approvals that were given in it.
  const carried = held.filter(({ id }) => status === "draft" || !latest?.steps.some((step) => step.id === id));
  const decline = latest?.steps.find((step) => step.status === "declined")?.decision;
  return (
    <>
      {toAsk.length > 0 && decline && (
        <Notice tone="warning">
          {decline.by} declined the last request: {decline.comment}
        </Notice>
      )}
      {toAsk.length > 0 && (
        <Card title="Needs approval" description="Any one member decides for a group. Lower levels decide first.">
          {blockers.length > 0 && <Notice tone="warning">{blockers.join(" ")}</Notice>}
          <StepList steps={toAsk} />
        </Card>
      )}
      {carried.length > 0 && (
        <Card title="Approvals that hold" description="What these cover has not changed, so nobody is asked again.">
          <StepList steps={carried} />
        </Card>
      )}
      {toAsk.length + held.length === 0 && (status === "draft" || !latest) && (
        <Card flush>
          <EmptyState
            icon={ShieldCheck}
            title={status === "draft" ? "No approval needed" : "No approval was asked for"}
          >
            {status === "draft" && "No approval rule applies to this quote as it stands."}
          </EmptyState>
        </Card>
      )}
    </>
  );
}
