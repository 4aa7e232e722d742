import type { Approval } from "@/lib/engine/result";

export const REQUEST_STATUSES = {
  open: "Waiting",
  approved: "Approved",
  declined: "Declined",
  withdrawn: "Withdrawn",
} as const;
export type RequestStatus = keyof typeof REQUEST_STATUSES;

export const STEP_STATUSES = {
  queued: "Not asked yet",
  waiting: "Waiting",
  approved: "Approved",
  declined: "Declined",
  withdrawn: "Not decided",
} as const;
export type StepStatus = keyof typeof STEP_STATUSES;

/** One thing that somebody must approve. */
export interface Need {
  approval: Approval;
  /** Stands for the rule, its approvers, and the line or line table that it fired for. */
  key: string;
  /** Stands for the key together with the watched values. An approval holds wherever the same ticket comes up. */
  ticket: string;
  /** The name of that line or line table. */
  subject?: string;
  /** The names of the optional lines that the buyer would have to take for this to arise. */
  ifTaken?: string[];
}

export interface Members {
  /** In lower case, with those that a formula gave. */
  emails: string[];
  roles: string[];
}

/** Who may decide a step. It is matched against people afresh each time, so a lost role counts at once. */
export interface Panel {
  notified: Members;
  standIns: Members;
}
