import { convert } from "html-to-text";
import type { QuoteFormulas } from "@/lib/engine";
import type { EmailContent, EmailVariables } from "./email-template";
import { asSubject, type Mail } from "./enqueue-mail";

export type RenderedEmail = Pick<Mail, "subject" | "text" | "html">;

/** Keeps a value text, between tags and in an attribute alike. */
export function escapeHtml(value: string): string {
  return value.replace(/[&<>"'`=]/g, (mark) => `&#${mark.charCodeAt(0)};`).replace(/\r?\n/g, "<br>");
}

export function renderSubject(subject: string, formulas: QuoteFormulas, extra: EmailVariables): string {
  return asSubject(formulas.expand(subject, { extra }));
}

export function renderBody(
  { format, body }: EmailContent,
  formulas: QuoteFormulas,
  extra: EmailVariables,
): Omit<RenderedEmail, "subject"> {
  // A paragraph whose formula gave nothing leaves no gap.
  if (format === "text") return { text: formulas.expand(body, { extra }).replace(/\n{3,}/g, "\n\n") };
  const html = formulas.expand(body, { extra, protect: escapeHtml });
  return { html, text: convert(html, { wordwrap: false }) };
}

/** Throws `FormulaFailure` when a formula cannot run, or would put a cost in the mail. */
export function renderEmail(content: EmailContent, formulas: QuoteFormulas, extra: EmailVariables): RenderedEmail {
  return { subject: renderSubject(content.subject, formulas, extra), ...renderBody(content, formulas, extra) };
}
