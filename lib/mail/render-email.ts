import { convert } from "html-to-text";
import type { QuoteFormulas } from "@/lib/engine";
import type { EmailContent, EmailVariables } from "./email-template";
import { asSubject, type Mail } from "./enqueue-mail";

export type RenderedEmail = Pick<Mail, "subject" | "text" | "html">;

/** Keeps a value text, between tags and in an attribute alike. */
function escapeHtml(value: string): string {
  return value.replace(/[&<>"'`=]/g, (mark) => `&#${mark.charCodeAt(0)};`).replace(/\r?\n/g, "<br>");
}

/** Throws `FormulaFailure` when a formula cannot run, or would put a cost in the mail. */
export function renderEmail(content: EmailContent, formulas: QuoteFormulas, extra: EmailVariables): RenderedEmail {
  const subject = asSubject(formulas.expand(content.subject, { extra }));
  if (content.format === "text") {
    // A paragraph whose formula gave nothing leaves no gap.
    return { subject, text: formulas.expand(content.body, { extra }).replace(/\n{3,}/g, "\n\n") };
  }
  const html = formulas.expand(content.body, { extra, protect: escapeHtml });
  return { subject, html, text: convert(html, { wordwrap: false }) };
}
