"use client";

import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { useQuote } from "@/components/quote/use-quote";
import { getJson } from "@/components/ui/requests";
import type { ApprovalPlan } from "@/lib/approvals/get-approval-plan";

/** Working out the plan may price the quote again, which a larger one should not pay for after every edit. */
const MOST_LINES_FOLLOWED = 1000;

/** Where the open quote's approvals stand, following its saved version. `needed` asks whatever its size. */
export function useApprovalPlan(needed = false): UseQueryResult<ApprovalPlan> {
  const { id, version, status, saving, lineCount } = useQuote();
  const isWanted = needed || status !== "draft" || lineCount <= MOST_LINES_FOLLOWED;
  return useQuery({
    queryKey: ["approval-plan", id, version],
    queryFn: ({ signal }) => getJson<ApprovalPlan>(`/api/quotes/${id}/approvals`, {}, signal),
    enabled: isWanted && !saving,
    placeholderData: isWanted ? keepPreviousData : undefined,
    staleTime: 0,
    gcTime: 0,
    refetchOnWindowFocus: true,
  });
}
