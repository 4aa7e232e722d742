import { allEmailTemplateRows, type EmailTemplateRow } from "@/db/queries/email-templates";
import { DEFAULT_TEMPLATES } from "./default-templates";
import { EMAIL_PURPOSES, type EmailPurpose } from "./email-template";

export interface EmailTemplate extends EmailTemplateRow {
  /** Each purpose has one default, which is used unless a rule names another template. */
  isDefault: boolean;
  /** Whether an admin has written it, rather than it being built in. */
  isEdited: boolean;
}

export async function loadTemplates(): Promise<EmailTemplate[]> {
  const rows = await allEmailTemplateRows();
  const defaults = (Object.keys(EMAIL_PURPOSES) as EmailPurpose[]).map((purpose): EmailTemplate => {
    const row = rows.find(({ id }) => id === purpose);
    const builtIn = { ...DEFAULT_TEMPLATES[purpose], id: purpose, name: EMAIL_PURPOSES[purpose].label, purpose };
    return { ...(row ?? { ...builtIn, stamp: "builtIn" }), isDefault: true, isEdited: row !== undefined };
  });
  const named = rows.filter((row) => row.id !== row.purpose);
  return [...defaults, ...named.map((row) => ({ ...row, isDefault: false, isEdited: true }))];
}

/** The template that a rule names, if there is one for this purpose, and then the default. */
export function templatesFor(all: EmailTemplate[], purpose: EmailPurpose, name = ""): EmailTemplate[] {
  const fitting = all.filter((template) => template.purpose === purpose);
  const named = fitting.filter((template) => template.name.toLowerCase() === name.trim().toLowerCase());
  return [...named, ...fitting.filter((template) => template.isDefault)];
}
