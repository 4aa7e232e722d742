"use client";

import type { ReactNode } from "react";
import { requestApprovalAction } from "@/app/(app)/approvals/actions";
import { useQuote } from "@/components/quote/use-quote";
import { Notice } from "@/components/ui/notice";
import { StatusDialog } from "./status-dialog";
import { StepList } from "./step-list";
import { useApprovalPlan } from "./use-approval-plan";

export function RequestApprovalDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { saving } = useQuote();
  const { data, error, isPlaceholderData } = useApprovalPlan(true);
  const plan = saving || isPlaceholderData ? undefined : data;
  const isReady = plan?.blockers.length === 0 && plan.toAsk.length > 0 && plan.toAsk.every((step) => !step.fault);
  return (
    <StatusDialog
      title="Request approval"
      description="Lower levels decide first. Editing the quote meanwhile withdraws the request."
      commentLabel="Comment for the approvers"
      confirm="Send request"
      success="Approval requested"
      action={requestApprovalAction}
      disabled={!isReady}
      onClose={onClose}
    >
      {error && <Notice tone="danger">{error.message}</Notice>}
      {!plan && !error && <p className="text-muted">Finding who must approve…</p>}
      {plan && plan.blockers.length > 0 && <Notice tone="danger">{plan.blockers.join(" ")}</Notice>}
      {plan?.toAsk.length === 0 && <Notice tone="success">Nothing is left to approve.</Notice>}
      {plan && <StepList steps={plan.toAsk} />}
    </StatusDialog>
  );
}
