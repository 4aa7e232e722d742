import { z } from "zod";
import { operation } from "@/lib/core/operation";
import { listQuerySchema, type Page, pageOf } from "@/lib/core/paging";
import { Refusal } from "@/lib/core/refusal";
import { shortText } from "@/lib/engine/schema/scalars";
import { EMAIL_PURPOSES, RULE_PURPOSES } from "./email-template";
import { type EmailTemplate, loadTemplates } from "./load-templates";

export const listEmailTemplates = operation({
  needs: "administer",
  input: listQuerySchema,
  run: async (_actor, query): Promise<Page<EmailTemplate>> =>
    pageOf(await loadTemplates(), query, {
      text: ({ name, subject, purpose }) => `${name} ${subject} ${EMAIL_PURPOSES[purpose].label}`,
      sorts: { place: () => "", name: ({ name }) => name, purpose: ({ purpose }) => EMAIL_PURPOSES[purpose].label },
    }),
});

/** The templates that a rule can name in place of the default. */
export const findTemplateOptions = operation({
  needs: "administer",
  input: z.object({ purpose: z.enum(RULE_PURPOSES), q: listQuerySchema.shape.q }),
  run: async (_actor, { purpose, q }): Promise<{ value: string; label: string }[]> =>
    (await loadTemplates())
      .filter(
        (each) => each.purpose === purpose && !each.isDefault && each.name.toLowerCase().includes(q.toLowerCase()),
      )
      .map(({ name }) => ({ value: name, label: name })),
});

export const getEmailTemplate = operation({
  needs: "administer",
  input: z.object({ id: shortText }),
  async run(_actor, { id }): Promise<EmailTemplate> {
    const template = (await loadTemplates()).find((each) => each.id === id);
    if (!template) throw new Refusal("notFound", "This email template does not exist.");
    return template;
  },
});
