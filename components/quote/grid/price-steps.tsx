"use client";

import { Popover } from "radix-ui";
import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { Notice } from "@/components/ui/notice";
import { FLOATING } from "@/components/ui/popover";
import type { PricedCharge, PricedLine } from "@/lib/engine/result";
import type { ChargeRow } from "@/lib/quotes/screen/view";
import { useScreen } from "../screen-context";
import { useAnswer } from "../store/use-answer";
import { useCart } from "../store/use-cart";
import { useNotation } from "../use-notation";
import { Waterfall, type WaterfallStep } from "../waterfall";
import type { Sheet } from "./use-sheet";

function ChargeSteps({ charge, named }: { charge: PricedCharge; named: boolean }): ReactNode {
  const { format } = useNotation();
  const ordered = charge.steps.toSorted((a, b) => (a.segment ?? -1) - (b.segment ?? -1));
  const steps = ordered.flatMap((step, index): WaterfallStep[] => {
    const segment = step.segment === ordered[index - 1]?.segment ? undefined : charge.segments[step.segment ?? -1];
    const dates = segment && `${format.date(segment.startDate)} – ${format.date(segment.endDate)}`;
    return dates ? [{ text: dates, amount: null, heading: true }, step] : [step];
  });
  return (
    <>
      {named && <h3 className="mt-3 font-medium">{charge.type}</h3>}
      {steps.length === 0 && <p className="text-muted">This amount was kept when the quote left the draft.</p>}
      <Waterfall label={`Steps of ${charge.type}`} steps={steps} total={charge.finalTotal} />
    </>
  );
}

function LineFigures({ line }: { line: PricedLine }): ReactNode {
  const { money } = useNotation();
  const hasUpfront = useCart((state) => state.view.hasUpfront);
  const notes = [
    hasUpfront && `${money(line.upfront)} of this line is due upfront, by the quote template’s policy.`,
    line.cost &&
      line.margin &&
      `The line’s ${money(line.finalTotal)} less its cost of ${money(line.cost)} leaves a margin of ${money(line.margin)}.`,
    line.optional && "This line is optional, so it is outside the totals.",
  ];
  return notes.map(
    (note) =>
      note && (
        <p key={note} className="mt-2 text-muted">
          {note}
        </p>
      ),
  );
}

/** How an amount came about, fetched when it is opened. */
export function PriceSteps({ sheet, row }: { sheet: Sheet; row: ChargeRow }): ReactNode {
  const screen = useScreen();
  const { data: line, error } = useAnswer({ ask: "steps", id: row.line });
  const ofWholeLine = row.collapsed || ["upfront", "cost", "margin"].includes(sheet.active.column);
  const charges = (line?.charges ?? []).filter((charge, index) =>
    ofWholeLine
      ? charge.segments.some(({ selected }) => selected)
      : row.charge === undefined
        ? index === 0
        : charge.type === row.charge,
  );
  const title = row.charge ? `${row.name}: ${row.charge}` : row.name;
  function close(): void {
    sheet.close();
    screen.focusGrid();
  }
  return (
    <Popover.Root open onOpenChange={close}>
      <Popover.Anchor className="absolute inset-0" />
      <Popover.Portal>
        <Popover.Content
          aria-label={`How ${title} is priced`}
          tabIndex={0}
          align="end"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={(event) => event.preventDefault()}
          className={cn(
            FLOATING,
            "max-h-(--radix-popover-content-available-height) w-[32rem] max-w-[calc(100vw-1rem)] overflow-y-auto p-4 text-[13px]",
          )}
        >
          <h2 className="wrap-anywhere mb-1 font-semibold text-sm">{title}</h2>
          {error && <Notice tone="danger">{error.message}</Notice>}
          {!line && !error && <p className="h-32 text-muted">Working it out…</p>}
          {charges.map((charge) => (
            <ChargeSteps key={charge.type} charge={charge} named={charges.length > 1} />
          ))}
          {row.collapsed && (
            <p className="mt-2 text-muted">The row also counts this bundle’s options. Show them to see their steps.</p>
          )}
          {line && <LineFigures line={line} />}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
