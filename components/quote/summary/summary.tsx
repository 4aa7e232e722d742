"use client";

import { CalendarClock } from "lucide-react";
import { memo, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { useScreen } from "../screen-context";
import { useCart } from "../store/use-cart";
import { ApprovalReasons, Messages } from "./findings";
import { Metrics, Totals } from "./totals";
import { YearChart } from "./year-chart";

const PANEL = "rounded-lg border bg-surface px-3 py-2";

export const Summary = memo(function Summary({ approvalAsked }: { approvalAsked: boolean }): ReactNode {
  const screen = useScreen();
  const hasValue = useCart((state) => state.view.years.length > 0);
  return (
    <aside
      aria-label="Summary"
      className="grid grid-cols-[repeat(auto-fit,minmax(15rem,1fr))] items-start gap-3 text-[13px]"
    >
      <section aria-label="Totals" className={PANEL}>
        <Totals />
      </section>
      <Messages />
      <ApprovalReasons title={approvalAsked ? "Reasons for approval" : "Needs approval"} />
      <section aria-label="Key figures" className={PANEL}>
        <Metrics />
        {hasValue && (
          <div className="mt-1.5 border-t pt-2 pb-1">
            <YearChart />
            <Button
              size="sm"
              icon={CalendarClock}
              className="mt-3 w-full"
              onClick={() => screen.open({ kind: "schedule" })}
            >
              Payment schedule
            </Button>
          </div>
        )}
      </section>
    </aside>
  );
});
