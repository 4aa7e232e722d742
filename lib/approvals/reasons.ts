import type { Need } from "./model";

/** A need as a person reads it. */
export interface Reason {
  id: string;
  text: string;
  subject?: string;
  ifTaken?: string[];
}

/** Each reason once, with whatever may give away a cost left out for those who may not see costs. */
export function reasonsOf(needs: Need[], seesCosts: boolean): Reason[] {
  const reasons = new Map<string, Reason>();
  for (const { approval, key, subject, ifTaken } of needs) {
    const text = seesCosts || !approval.confidential ? approval.reason : approval.rule;
    const id = key + text;
    if (!reasons.has(id)) reasons.set(id, { id, text, subject, ifTaken });
  }
  return [...reasons.values()];
}

export function reasonLine({ text, subject, ifTaken }: Reason): string {
  const condition = ifTaken ? ` (if the buyer takes ${ifTaken.join(", ")})` : "";
  return `${subject ? `${subject}: ` : ""}${text}${condition}`;
}
