"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Card } from "@/components/ui/page";
import { ProgressBar } from "@/components/ui/progress-bar";
import { getJson } from "@/components/ui/requests";
import { useFormat } from "@/components/ui/use-format";
import type { AffectedQuote, ImpactBatch } from "@/lib/publishing/measure-impact";
import { ImpactTable } from "./impact-table";

const SHOWN_AT_ONCE = 20;

/** For the order alone: what breaks comes first, then the largest differences. */
function weightOf({ repricing }: AffectedQuote): number {
  const breaks = "fault" in repricing || repricing.dropped.length + repricing.errorsAdded.length > 0;
  return breaks ? Number.MAX_VALUE : Math.abs(Number(repricing.delta ?? 0));
}

export function Impact({ stamp }: { stamp: string }): ReactNode {
  const format = useFormat();
  const router = useRouter();
  const [shown, setShown] = useState(SHOWN_AT_ONCE);
  const { data, error, hasNextPage, isFetching, fetchNextPage, refetch } = useInfiniteQuery({
    queryKey: ["impact", stamp],
    queryFn: ({ pageParam, signal }) =>
      getJson<ImpactBatch>("/api/publishing/impact", { stamp, after: pageParam }, signal),
    initialPageParam: "0:0",
    getNextPageParam: (batch) => batch.next,
    refetchOnWindowFocus: false,
    retry: false,
    gcTime: 0,
  });
  useEffect(() => {
    if (hasNextPage && !isFetching && !error) void fetchNextPage();
  }, [hasNextPage, isFetching, error, fetchNextPage]);

  const batches = data?.pages ?? [];
  const checked = batches.reduce((count, batch) => count + batch.checked, 0);
  const affected = batches.flatMap((batch) => batch.affected).sort((a, b) => weightOf(b) - weightOf(a));
  const open = batches.at(-1)?.openQuotes ?? 0;
  function retry(): void {
    router.refresh();
    void (data ? fetchNextPage() : refetch());
  }
  const verdict = `${affected.length === 0 ? "None" : format.number(affected.length)} of ${format.number(checked)} open ${checked === 1 ? "quote" : "quotes"} would change.`;
  const progress = data
    ? `Repriced ${format.number(checked)} of ${format.number(open)} open quotes…`
    : "Repricing the open quotes…";
  const isDone = data !== undefined && !hasNextPage;

  return (
    <Card
      flush
      title="Impact"
      description="Open quotes, repriced under the draft. Each keeps its prices until its owner moves it to the new version."
    >
      <div className="space-y-2 px-4 py-3">
        {error ? (
          <Notice
            tone="danger"
            action={
              <Button size="sm" onClick={retry}>
                Try again
              </Button>
            }
          >
            {error.message}
          </Notice>
        ) : (
          <p role="status">{isDone ? (checked === 0 ? "There are no open quotes." : verdict) : progress}</p>
        )}
        {!isDone && !error && <ProgressBar label="Quotes repriced" fraction={open === 0 ? 0 : checked / open} />}
      </div>
      {affected.length > 0 && <ImpactTable quotes={affected.slice(0, shown)} />}
      {affected.length > shown && (
        <div className="border-t p-2 text-center">
          <Button size="sm" variant="ghost" onClick={() => setShown(shown * 2)}>
            Show more
          </Button>
        </div>
      )}
    </Card>
  );
}
