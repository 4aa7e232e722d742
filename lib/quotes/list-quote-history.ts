import { type AuditRow, listAuditRows } from "@/db/queries/audit";
import { operation } from "@/lib/core/operation";
import { listQuerySchema, type Page } from "@/lib/core/paging";
import { name } from "@/lib/engine/schema/scalars";
import { quoteToRead } from "./quote-access";

export const listQuoteHistory = operation({
  needs: "signedIn",
  input: listQuerySchema.extend({ id: name }),
  async run(actor, { id, ...query }): Promise<Page<AuditRow>> {
    await quoteToRead(actor, id);
    return listAuditRows(query, { subjectType: "quote", subjectId: id });
  },
});
