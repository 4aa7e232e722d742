import { insertAuditRow } from "@/db/queries/audit";
import { newId } from "@/lib/core/ids";

export const SUBJECT_TYPES = {
  quote: "Quotes",
  customer: "Customers",
  subscription: "Subscriptions",
  catalog: "Catalog",
  user: "People",
  company: "Settings",
} as const;

/**
 * Records a change, inside the transaction that makes it.
 * `who` has no id for a buyer or the system; `summary` is what a person reads in the history.
 */
export async function audit(
  who: { id?: string; name: string },
  action: string,
  subject: { type: keyof typeof SUBJECT_TYPES; id: string },
  summary: string,
): Promise<void> {
  await insertAuditRow({
    id: newId(),
    at: new Date().toISOString(),
    actorId: who.id ?? null,
    actorName: who.name,
    action,
    subjectType: subject.type,
    subjectId: subject.id,
    summary,
  });
}
