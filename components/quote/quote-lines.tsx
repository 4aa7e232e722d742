"use client";

import type { ReactNode } from "react";
import { useApprovalPlan } from "@/components/approvals/use-approval-plan";
import { CartScreen } from "./cart-screen";
import { useQuote } from "./use-quote";

export function QuoteLines(): ReactNode {
  const { status } = useQuote();
  const { data: plan } = useApprovalPlan();
  const isCovered = plan !== undefined && plan.toAsk.length === 0 && plan.held.length > 0;
  return <CartScreen approvalAsked={status !== "draft" || isCovered} />;
}
