export const STATUS_LABELS = {
  draft: "Draft",
  inApproval: "In approval",
  approved: "Approved",
  sent: "Sent",
  accepted: "Accepted",
  declined: "Declined",
  expired: "Expired",
  closed: "Closed",
} as const;
export type QuoteStatus = keyof typeof STATUS_LABELS;

export const KIND_LABELS = {
  new: "New",
  amendment: "Amendment",
  renewal: "Renewal",
  termination: "Termination",
} as const;
export type QuoteKind = keyof typeof KIND_LABELS;

/** The number that people see: Q-1042, and Q-1042-2 from the second revision on. */
export function quoteLabel(quote: { number: number; revision: number }): string {
  return `Q-${quote.number}${quote.revision > 1 ? `-${quote.revision}` : ""}`;
}
