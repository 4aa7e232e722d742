import { z } from "zod";
import { changeTermsSchema } from "@/lib/engine/schema/contract";
import { date, name } from "@/lib/engine/schema/scalars";

export const STANDING_LABELS = {
  upcoming: "Starts later",
  active: "Active",
  ended: "Ended",
  terminated: "Terminated",
} as const;
export type Standing = keyof typeof STANDING_LABELS;

export function standingOf(
  subscription: { startDate: string; endDate: string; terminatedOn: string | null },
  today: string,
): Standing {
  if (subscription.terminatedOn) return "terminated";
  if (today < subscription.startDate) return "upcoming";
  return today > subscription.endDate ? "ended" : "active";
}

export function subscriptionLabel({ number }: { number: number }): string {
  return `S-${number}`;
}

/** A renewal is listed as due from this many days before the end, and for as many after it. */
export const RENEWAL_NOTICE_DAYS = 90;

/** What a rep chooses when starting a change, and can choose again later. */
const changeChoicesSchema = z.object({
  ...changeTermsSchema.omit({ kind: true }).shape,
  /** Of an amendment, or of a termination: the first day that is no longer served. */
  effectiveDate: date.optional(),
  /** The last day of a renewal; twelve months on unless given. */
  endDate: date.optional(),
});
export type ChangeChoices = z.output<typeof changeChoicesSchema>;

export const startChangeSchema = changeChoicesSchema.extend({ id: name, kind: changeTermsSchema.shape.kind });
export const setChangeTermsSchema = changeChoicesSchema.extend({ id: name });
