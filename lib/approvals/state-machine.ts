import { type QuoteStatus, STATUS_LABELS } from "@/lib/quotes/status";

interface Transition {
  from: readonly QuoteStatus[];
  to: QuoteStatus;
  /** Ends the sentence "It cannot be ...". */
  done: string;
  /** The history's words for it. */
  summary: string;
}

/** Every way in which a quote's status can change. `transitionQuote` is the only code that follows one. */
export const TRANSITIONS = {
  submit: { from: ["draft"], to: "inApproval", done: "submitted for approval", summary: "Asked for approval" },
  approve: { from: ["inApproval"], to: "approved", done: "approved", summary: "Gave the last approval" },
  reject: { from: ["inApproval"], to: "draft", done: "declined by an approver", summary: "Declined the approval" },
  recall: { from: ["inApproval"], to: "draft", done: "recalled", summary: "Recalled the approval request" },
  edit: { from: ["inApproval", "approved"], to: "draft", done: "edited", summary: "Made it a draft again by editing" },
  send: { from: ["draft", "approved"], to: "sent", done: "sent", summary: "Sent the quote" },
  accept: { from: ["sent"], to: "accepted", done: "accepted", summary: "Accepted the quote" },
  decline: { from: ["sent"], to: "declined", done: "declined", summary: "Declined the quote" },
  expire: { from: ["inApproval", "approved", "sent"], to: "expired", done: "expired", summary: "The quote expired" },
  close: {
    from: ["draft", "inApproval", "approved", "sent"],
    to: "closed",
    done: "closed",
    summary: "Closed the quote",
  },
  reopen: {
    from: ["sent", "declined", "expired", "closed"],
    to: "draft",
    done: "reopened",
    summary: "Reopened the quote as a new revision",
  },
} as const satisfies Record<string, Transition>;
export type QuoteEvent = keyof typeof TRANSITIONS;

export function allows(status: QuoteStatus, event: QuoteEvent): boolean {
  return (TRANSITIONS[event] as Transition).from.includes(status);
}

export function whyNotAllowed(status: QuoteStatus, event: QuoteEvent): string {
  const state = status === "draft" ? "a draft" : STATUS_LABELS[status].toLowerCase();
  if (TRANSITIONS[event].to === status && status !== "draft") return `This quote is already ${state}.`;
  const wayOut = event === "edit" && allows(status, "reopen") ? " Start a new revision to change it." : "";
  return `This quote is ${state} and cannot be ${TRANSITIONS[event].done}.${wayOut}`;
}
