import { z } from "zod";
import { findFile } from "@/db/queries/files";
import { findMessage, listMessages, type OutboxMessage } from "@/db/queries/outbox";
import { operation } from "@/lib/core/operation";
import { listQuerySchema, type Page } from "@/lib/core/paging";
import { Refusal } from "@/lib/core/refusal";
import { shortText } from "@/lib/engine/schema/scalars";
import type { Mail } from "@/lib/mail/enqueue-mail";

export type OutboxRow = Omit<OutboxMessage, "payload" | "search">;

function rowOf({ payload: _payload, search: _search, ...row }: OutboxMessage): OutboxRow {
  return row;
}

export const listOutbox = operation({
  needs: "administer",
  input: listQuerySchema.extend({
    kind: z.enum(["mail", "webhook"]).optional().catch(undefined),
    status: z.enum(["pending", "delivered", "failed"]).optional().catch(undefined),
  }),
  async run(_actor, { kind, status, ...query }): Promise<Page<OutboxRow>> {
    const page = await listMessages(query, { kind, status });
    return { ...page, rows: page.rows.map(rowOf) };
  },
});

export const getOutboxMessage = operation({
  needs: "administer",
  input: z.object({ id: shortText }),
  async run(_actor, { id }): Promise<OutboxRow & { mail?: Mail; attachments: string[] }> {
    const message = await findMessage(id);
    if (!message) throw new Refusal("notFound", "This message does not exist.");
    const mail = message.kind === "mail" ? (message.payload as Mail) : undefined;
    const files = await Promise.all((mail?.fileIds ?? []).map(findFile));
    return { ...rowOf(message), mail, attachments: files.flatMap((file) => file?.name ?? []) };
  },
});
