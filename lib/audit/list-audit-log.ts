import { parseDate } from "@internationalized/date";
import { type AuditRow, listAuditRows } from "@/db/queries/audit";
import { findCustomer } from "@/db/queries/customers";
import { findQuote } from "@/db/queries/quotes";
import { loadCompany } from "@/lib/company/load-company";
import { operation } from "@/lib/core/operation";
import { listQuerySchema, type Page } from "@/lib/core/paging";
import { date, shortText } from "@/lib/engine/schema/scalars";
import { quoteLabel } from "@/lib/quotes/status";
import { SUBJECT_TYPES } from "./audit";

export interface AuditEntry extends AuditRow {
  area: string;
  /** The quote or customer that was changed, while it exists. */
  record?: { label: string; href: string };
}

async function recordOf({ subjectType, subjectId }: AuditRow): Promise<AuditEntry["record"]> {
  const quote = subjectType === "quote" && (await findQuote(subjectId));
  if (quote) return { label: quoteLabel(quote), href: `/quotes/${quote.id}/history` };
  const customer = subjectType === "customer" && (await findCustomer(subjectId));
  return customer ? { label: customer.name, href: `/customers/${customer.id}` } : undefined;
}

async function entryOf(row: AuditRow): Promise<AuditEntry> {
  return { ...row, area: SUBJECT_TYPES[row.subjectType as keyof typeof SUBJECT_TYPES], record: await recordOf(row) };
}

const choice = shortText.optional().catch(undefined);
const day = date.optional().catch(undefined);

/** `from` and `to` are days in the company's time zone, and both are inside the range. */
export const listAuditLog = operation({
  needs: "administer",
  input: listQuerySchema.extend({ area: choice, person: choice, from: day, to: day }),
  run: async (_actor, { area, person, from, to, ...query }): Promise<Page<AuditEntry>> => {
    const { timeZone } = await loadCompany();
    const startOf = (text: string, days: number): string =>
      parseDate(text).add({ days }).toDate(timeZone).toISOString();
    const page = await listAuditRows(query, {
      subjectType: area,
      actorId: person,
      since: from && startOf(from, 0),
      before: to && startOf(to, 1),
    });
    return { ...page, rows: await Promise.all(page.rows.map(entryOf)) };
  },
});
