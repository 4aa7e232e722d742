"use client";

import type { ReactNode } from "react";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { ScrollBox } from "@/components/ui/scroll-box";
import { Table } from "@/components/ui/table";
import type { Payment } from "@/lib/engine";
import { useAnswer } from "../store/use-answer";
import { useCart } from "../store/use-cart";
import { useNotation } from "../use-notation";

export function ScheduleDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { format, amount, money } = useNotation();
  const total = useCart((state) => state.view.figures.total);
  const { data: payments, error } = useAnswer({ ask: "schedule" });
  return (
    <Dialog
      title="Payment schedule"
      description="Each period is billed on its first day. Amounts are before tax."
      onClose={onClose}
    >
      {error && <Notice tone="danger">{error.message}</Notice>}
      <ScrollBox label="Payments" className="max-h-[55dvh] min-h-24">
        <Table<Payment>
          label="Payments"
          rows={payments ?? []}
          rowKey={(payment) => payment.date}
          columns={[
            { header: "Due", cell: (payment) => format.date(payment.date) },
            { header: "One-time", figure: true, cell: (payment) => amount(payment.oneTime) },
            { header: "Recurring", figure: true, cell: (payment) => amount(payment.recurring) },
            { header: "Payment", figure: true, className: "font-medium", cell: (payment) => amount(payment.total) },
          ]}
        />
      </ScrollBox>
      <p className="mt-3 flex justify-between px-4 font-semibold">
        Total <span className="tabular-nums">{money(total)}</span>
      </p>
    </Dialog>
  );
}
