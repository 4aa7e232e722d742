"use client";

import { useQuery } from "@tanstack/react-query";
import { getJson } from "@/components/ui/requests";
import type { QuoteContext } from "@/lib/quotes/get-quote-context";

export function useQuoteContext(id: string): QuoteContext | undefined {
  return useQuery({
    queryKey: ["quote-context", id],
    queryFn: ({ signal }) => getJson<QuoteContext>(`/api/quotes/${id}/context`, {}, signal),
    refetchOnWindowFocus: true,
    staleTime: 0,
  }).data;
}
