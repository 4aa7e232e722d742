import { allUsers, type User } from "@/db/queries/people";
import { readSetting } from "@/db/queries/settings";
import { type ApprovalSettings, approvalSettingsSchema } from "./approval-settings";
import type { Panel } from "./model";
import { describeUnknown, seatOf } from "./seats";

export async function loadApprovalSettings(): Promise<ApprovalSettings> {
  return approvalSettingsSchema.parse((await readSetting("approvals")) ?? {});
}

/** The ids of those who may not decide on a quote: its owner and whoever asked, unless the admin allows it. */
export async function interestedParties(ownerId: string, requesterId: string): Promise<string[]> {
  return (await loadApprovalSettings()).allowSelfApproval ? [] : [ownerId, requesterId];
}

/** The people on a panel today. */
export interface Roster {
  notified: User[];
  standIns: User[];
  /** Members who may not decide, because the quote is their own. */
  barred: User[];
  /** Addresses that no active account has. */
  unknown: string[];
}

/** Gives a function, so that many panels are matched against one reading of the people. */
export async function rostersWithout(barredIds: string[]): Promise<(panel: Panel) => Roster> {
  const people = (await allUsers()).filter((user) => user.active);
  const addresses = new Set(people.map((person) => person.email.toLowerCase()));
  return (panel) => {
    const members = people.filter((person) => seatOf(person, panel));
    const free = members.filter((person) => !barredIds.includes(person.id));
    return {
      notified: free.filter((person) => seatOf(person, panel) === "notified"),
      standIns: free.filter((person) => seatOf(person, panel) === "standIns"),
      barred: members.filter((person) => barredIds.includes(person.id)),
      unknown: [...new Set([...panel.notified.emails, ...panel.standIns.emails])].filter((to) => !addresses.has(to)),
    };
  };
}

/** Nothing as long as somebody can decide. */
export function whyNobody(approver: string, { notified, standIns, barred, unknown }: Roster): string | undefined {
  if (notified.length + standIns.length > 0) return undefined;
  const causes = [
    barred.length > 0 && `${barred.map(({ name }) => name).join(" and ")} cannot approve their own quote.`,
    unknown.length > 0 && describeUnknown(unknown),
  ].filter(Boolean);
  const advice =
    unknown.length > 0
      ? "An admin can invite them under Settings → Users."
      : "An admin can give someone the group's role, or add a member under Approver groups and publish.";
  return `Nobody can approve for ${approver}. ${causes.join(" ") || "It has no members."} ${advice}`;
}
