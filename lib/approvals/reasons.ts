import type { Need } from "./model";

/** A need as a person reads it. */
export interface Reason {
  text: string;
  subject?: string;
  ifTaken?: string[];
  /** The values that the approval covers, by watched input. Absent when it covers the quote as a whole. */
  watched?: Record<string, string>;
}

/** Each reason once, with whatever may give away a cost left out for those who may not see costs. */
export function reasonsOf(needs: Need[], seesCosts: boolean): Reason[] {
  const reasons = new Map<string, Reason>();
  for (const { approval, key, subject, ifTaken } of needs) {
    const isOpen = seesCosts || !approval.confidential;
    const text = isOpen ? approval.reason : approval.rule;
    const watched = approval.watched && (isOpen ? approval.watched : {});
    if (!reasons.has(key + text)) reasons.set(key + text, { text, subject, ifTaken, watched });
  }
  return [...reasons.values()];
}

export function reasonLine({ text, subject, ifTaken }: Reason): string {
  const condition = ifTaken ? ` (if the buyer takes ${ifTaken.join(", ")})` : "";
  return `${subject ? `${subject}: ` : ""}${text}${condition}`;
}
