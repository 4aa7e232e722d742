import type { EmailContent, EmailPurpose } from "./email-template";

const letter = (subject: string, ...paragraphs: string[]): EmailContent => ({
  format: "text",
  subject,
  body: ["Hello ${email_recipient},", ...paragraphs, "${email_company}"].join("\n\n"),
});

const EVENT = "${approval_event}";
const COMMENT = '${IF(approval_comment, "Comment: " & approval_comment, "")}';
const QUOTE = "Quote: ${email_quote}\nTotal: ${email_total}";

export const DEFAULT_TEMPLATES: Record<EmailPurpose, EmailContent> = {
  request: letter(
    "Approval needed: ${email_quote}",
    "${approval_requester} asks you to approve a quote.",
    QUOTE,
    "Why it needs your approval:\n${approval_reasons}",
    COMMENT,
    "Review it, then approve or decline:\n${email_link}",
  ),
  requestCancelled: letter(
    "Approval no longer needed: ${email_quote}",
    `${EVENT} There is nothing left for you to decide.`,
    QUOTE,
    COMMENT,
    "See the request:\n${email_link}",
  ),
  approved: letter(
    "Approved: ${email_quote}",
    `${EVENT} It has every approval that it needs, and can be sent.`,
    QUOTE,
    COMMENT,
    "Open the quote:\n${email_link}",
  ),
  declined: letter(
    "Approval declined: ${email_quote}",
    `${EVENT} It is a draft again, so you can change it and ask once more.`,
    QUOTE,
    COMMENT,
    "Open the quote:\n${email_link}",
  ),
  processCancelled: letter(
    "Approval process cancelled: ${email_quote}",
    `${EVENT} Approvals that were given hold for as long as what they cover stays the same.`,
    QUOTE,
    COMMENT,
    "See where it stands:\n${email_link}",
  ),
};
