import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/notice";
import { type QuoteStatus, STATUS_LABELS } from "@/lib/quotes/status";

const TONES: Record<QuoteStatus, Tone> = {
  draft: "neutral",
  inApproval: "warning",
  approved: "accent",
  sent: "accent",
  accepted: "success",
  declined: "danger",
  expired: "warning",
  closed: "neutral",
};

export function StatusBadge({ status }: { status: QuoteStatus }): ReactNode {
  return <Badge tone={TONES[status]}>{STATUS_LABELS[status]}</Badge>;
}
