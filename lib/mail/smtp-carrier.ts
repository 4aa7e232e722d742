import { createTransport } from "nodemailer";
import { findFile } from "@/db/queries/files";
import type { OutboxMessage } from "@/db/queries/outbox";
import { loadCompany } from "@/lib/company/load-company";
import type { Settings } from "@/lib/core/settings";
import { type Carrier, Undeliverable } from "@/lib/outbox/carrier";
import type { Mail } from "./enqueue-mail";

const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };
const STALE_DAYS = 3;
const DAY_MS = 86_400_000;

async function attachmentOf(id: string): Promise<{ filename: string; contentType: string; content: Buffer }> {
  const file = await findFile(id);
  if (!file) throw new Undeliverable("Its attachment has been deleted.");
  return { filename: file.name, contentType: file.mediaType, content: file.content };
}

/** Setting up a mail server must not send customers the mail of the months before. */
function refuseStale({ attempts, createdAt }: OutboxMessage): void {
  if (attempts === 1 && Date.now() - Date.parse(createdAt) > STALE_DAYS * DAY_MS) {
    throw new Undeliverable(`It waited over ${STALE_DAYS} days for a mail server to be set, so it was held back.`);
  }
}

/** A refusal of this recipient or this content. A wrong password or sender is the setup's fault, and can be mended. */
function isRefusedForGood(error: unknown): error is Error {
  const { responseCode = 0, command } = error as { responseCode?: number; command?: string };
  return responseCode >= 500 && (command === "RCPT TO" || command === "DATA");
}

/** Nothing without `SMTP_URL`. */
export function smtpCarrier({
  smtpUrl,
  mailFrom,
  url,
}: Pick<Settings, "smtpUrl" | "mailFrom" | "url">): Carrier | undefined {
  if (!smtpUrl) return undefined;
  const transport = createTransport({ url: smtpUrl, ...TIMEOUTS, disableFileAccess: true, disableUrlAccess: true });
  const { hostname } = new URL(url);
  const domain = /[a-z]$/i.test(hostname) ? hostname : "localhost";
  return {
    async deliver(message) {
      refuseStale(message);
      const { fileIds = [], ...mail } = message.payload as Mail;
      const attachments = await Promise.all(fileIds.map(attachmentOf));
      const from = mailFrom ?? { name: (await loadCompany()).name, address: `quotewright@${domain}` };
      try {
        // The id is the same on every attempt, so a mail that arrives twice can be seen as one.
        await transport.sendMail({ ...mail, from, attachments, messageId: `<${message.id}@${domain}>` });
      } catch (error) {
        throw isRefusedForGood(error) ? new Undeliverable(error.message) : error;
      }
    },
  };
}
