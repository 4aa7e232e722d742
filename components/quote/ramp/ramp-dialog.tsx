"use client";

import { type FormEvent, type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { useFormat } from "@/components/ui/use-format";
import { LIMITS } from "@/lib/engine/limits";
import type { PricedLine } from "@/lib/engine/result";
import type { Line } from "@/lib/engine/schema/cart";
import { parseDay, shiftDate } from "@/lib/engine/terms/days";
import { findLine, patched } from "@/lib/quotes/line-tree";
import { splitEvery, withSegment } from "@/lib/quotes/segments";
import { DraftDialog } from "../configure/draft-dialog";
import { type LineDraft, useLineDraft } from "../configure/use-line-draft";
import { useCart } from "../store/use-cart";
import { OptionalChargesDialog } from "./optional-charges-dialog";
import { SegmentTable, type Span } from "./segment-table";

/** Charges may end at different times, so the line's segments are those of its longest. */
function spansOf({ charges, endDate }: PricedLine): Span[] {
  const starts = [...new Set(charges.flatMap(({ segments }) => segments.map(({ startDate }) => startDate)))].sort();
  return starts.map((startDate, index) => {
    const next = starts[index + 1];
    return { index, startDate, endDate: next ? shiftDate(next, { days: -1 }) : endDate };
  });
}

function Timeline({ priced, spans }: { priced: PricedLine; spans: Span[] }): ReactNode {
  const format = useFormat();
  const quantityIn = ({ index }: Span): string => priced.charges[0]?.segments[index]?.quantity ?? "0";
  const most = Math.max(...spans.map((span) => Number(quantityIn(span)))) || 1;
  const label = `Timeline: ${spans.map((span) => `${format.number(quantityIn(span))} from ${format.date(span.startDate)}`).join(", ")}`;
  return (
    <div role="img" aria-label={label} className="flex items-end gap-0.5 text-xs">
      {spans.map((span) => (
        <div
          key={span.startDate}
          className="min-w-1 basis-0"
          style={{ flexGrow: parseDay(span.endDate) - parseDay(span.startDate) + 1 }}
        >
          <div
            className="truncate rounded-t border-accent border-t-2 bg-accent-soft px-2 pt-0.5 font-medium text-accent tabular-nums transition-[height]"
            style={{ height: 24 + (56 * Math.max(0, Number(quantityIn(span)))) / most }}
          >
            {format.number(quantityIn(span))}
          </div>
          <div className="truncate border-line-strong border-l pt-1 pl-1.5 text-muted">
            {format.date(span.startDate)}
          </div>
        </div>
      ))}
    </div>
  );
}

function SplitTools({ draft, line, priced }: { draft: LineDraft; line: Line; priced: PricedLine }): ReactNode {
  const format = useFormat();
  const [date, setDate] = useState("");
  const [fault, setFault] = useState<string>();
  const { startDate, endDate } = priced;
  function splitAtDate(event: FormEvent): void {
    event.preventDefault();
    const isInside = date.length === 10 && date > startDate && date <= endDate;
    setFault(isInside ? undefined : `Choose a day after ${format.date(startDate)}, up to ${format.date(endDate)}.`);
    if (!isInside) return;
    setDate("");
    void draft.change(line.id, (current) => withSegment(current, date));
  }
  const every = (label: string, months: number): ReactNode => (
    <Button
      disabled={
        shiftDate(startDate, { months }) > endDate ||
        shiftDate(startDate, { months: months * LIMITS.segmentsPerLine }) < endDate
      }
      onClick={() => draft.change(line.id, (current) => splitEvery(current, months, priced))}
    >
      {label}
    </Button>
  );
  return (
    <form onSubmit={splitAtDate} className="flex flex-wrap items-start gap-2">
      {every("Split by year", 12)}
      {every("Split by quarter", 3)}
      <Field hideLabel label="Date of a change" error={fault} className="w-40 sm:ml-4">
        {(control) => <Input {...control} type="date" value={date} onChange={({ target }) => setDate(target.value)} />}
      </Field>
      <Button type="submit">Split at this date</Button>
      {line.segments && (
        <Button
          variant="ghost"
          className="ml-auto"
          onClick={() => draft.change(line.id, (current) => patched<Line>(current, { segments: null }))}
        >
          Remove the ramp
        </Button>
      )}
    </form>
  );
}

export function RampDialog({ id, name, onClose }: { id: string; name: string; onClose: () => void }): ReactNode {
  const draft = useLineDraft({ id }, onClose);
  const editable = useCart((state) => state.view.editable);
  const [optionsIn, setOptionsIn] = useState<Span>();
  const line = draft.root && findLine([draft.root], id);
  const priced = draft.priced(id);
  const spans = priced ? spansOf(priced) : [];
  return (
    <DraftDialog
      title={`Ramp of ${name}`}
      description="What a segment leaves empty carries on from the one before. An uplift raises the prices of the segment before it."
      saveLabel="Save"
      draft={draft}
      onClose={onClose}
    >
      {line && priced && (
        <div className="space-y-4">
          {editable && <SplitTools {...{ draft, line, priced }} />}
          <Timeline priced={priced} spans={spans} />
          <SegmentTable {...{ draft, line, priced, spans }} onEditOptions={setOptionsIn} />
          {optionsIn && (
            <OptionalChargesDialog
              {...{ draft, line, priced }}
              {...optionsIn}
              onClose={() => setOptionsIn(undefined)}
            />
          )}
        </div>
      )}
    </DraftDialog>
  );
}
