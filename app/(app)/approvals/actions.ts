"use server";

import { action } from "@/app/_server/action";
import { closeQuote, recallRequest, reopenQuote } from "@/lib/approvals/change-status";
import { decideApproval } from "@/lib/approvals/decide-approval";
import { requestApproval } from "@/lib/approvals/request-approval";

export const requestApprovalAction = action(requestApproval);
export const recallRequestAction = action(recallRequest);
export const closeQuoteAction = action(closeQuote);
export const reopenQuoteAction = action(reopenQuote);
export const decideApprovalAction = action(decideApproval);
