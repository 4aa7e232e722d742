import { Refusal } from "@/lib/core/refusal";
import { enqueue } from "@/lib/outbox/enqueue";
import { emailSchema } from "@/lib/people/person";

export interface Mail {
  /** One address. Each person gets a mail of their own, so that a refused address costs nobody else theirs. */
  to: string;
  subject: string;
  text: string;
  html?: string;
  replyTo?: string;
  /** Stored files to attach. */
  fileIds?: string[];
}

const SUBJECT_LENGTH = 250;

export function asSubject(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029]+/gu, " ")
    .trim()
    .slice(0, SUBJECT_LENGTH)
    .toWellFormed();
}

function asAddress(text: string): string {
  const address = emailSchema.safeParse(text);
  if (!address.success) throw new Refusal("invalid", `"${text}" is not an email address.`);
  return address.data;
}

/** Call it inside the transaction of the change. The mail leaves after the commit, and holds nobody up. */
export async function enqueueMail(given: Mail, topic?: string): Promise<string> {
  const mail: Mail = {
    ...given,
    to: asAddress(given.to),
    replyTo: given.replyTo && asAddress(given.replyTo),
    subject: asSubject(given.subject),
  };
  return enqueue({ kind: "mail", recipient: mail.to, summary: mail.subject, topic, payload: mail });
}
