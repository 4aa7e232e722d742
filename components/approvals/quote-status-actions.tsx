"use client";

import { Check, GitBranchPlus, Stamp, Undo2, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useQuote } from "@/components/quote/use-quote";
import { Button, LinkButton } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { Badge } from "@/components/ui/notice";
import type { ApprovalPlan } from "@/lib/approvals/get-approval-plan";
import { allows } from "@/lib/approvals/state-machine";
import { RequestApprovalDialog } from "./request-approval-dialog";
import { NewRevisionDialog, RecallDialog } from "./status-dialog";
import { useApprovalPlan } from "./use-approval-plan";

const DIALOGS = { request: RequestApprovalDialog, recall: RecallDialog, reopen: NewRevisionDialog };

/** What a draft's status does not say by itself. */
function DraftStanding({ id, plan }: { id: string; plan: ApprovalPlan }): ReactNode {
  const isDeclined = plan.toAsk.length > 0 && plan.latest?.status === "declined";
  if (!isDeclined && (plan.toAsk.length > 0 || plan.held.length === 0)) return null;
  const Icon = isDeclined ? X : Check;
  return (
    <Link href={`/quotes/${id}/approvals`} className="flex h-8 items-center">
      <Badge tone={isDeclined ? "danger" : "success"} className="hover:underline">
        <Icon className="size-3.5" aria-hidden />
        {isDeclined ? "Approval declined" : "Approvals hold"}
      </Badge>
    </Link>
  );
}

export function QuoteStatusActions(): ReactNode {
  const { id, status, mayChange, approvalCount } = useQuote();
  const { data: plan } = useApprovalPlan();
  const [open, setOpen] = useState<keyof typeof DIALOGS>();
  const OpenDialog = open && DIALOGS[open];
  const needsApproval = plan ? plan.toAsk.length > 0 : approvalCount > 0;
  return (
    <>
      {status === "draft" && plan && <DraftStanding id={id} plan={plan} />}
      {mayChange && allows(status, "submit") && needsApproval && (
        <Button variant="primary" icon={Stamp} onClick={() => setOpen("request")}>
          Request approval
        </Button>
      )}
      {mayChange && allows(status, "recall") && (
        <Button icon={Undo2} onClick={() => setOpen("recall")}>
          Recall request
        </Button>
      )}
      {status === "inApproval" && plan?.isMyTurn && (
        <LinkButton variant="primary" icon={Stamp} href={`/approvals/${plan.latest?.id}`}>
          Approve or decline
        </LinkButton>
      )}
      {mayChange && allows(status, "reopen") && (
        <Button icon={GitBranchPlus} onClick={() => setOpen("reopen")}>
          New revision
        </Button>
      )}
      {OpenDialog && <OpenDialog onClose={() => setOpen(undefined)} />}
    </>
  );
}
