"use client";

import { RotateCcw, Trash2 } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { deleteEmailTemplateAction, saveEmailTemplateAction } from "@/app/(app)/settings/email-templates/actions";
import { FormulaField } from "@/components/rules/formula-field";
import { Button } from "@/components/ui/button";
import { useConfirm } from "@/components/ui/confirm";
import { SelectField, TextField } from "@/components/ui/fields";
import { Form, FormActions, SubmitButton, useActionForm } from "@/components/ui/form";
import { optionsOf } from "@/components/ui/input";
import { Card, Page } from "@/components/ui/page";
import { useAction } from "@/components/ui/use-action";
import { useLeaveGuard } from "@/components/ui/use-leave-guard";
import { DEFAULT_TEMPLATES } from "@/lib/mail/default-templates";
import {
  EMAIL_FORMATS,
  EMAIL_PURPOSES,
  EMAIL_VARIABLES,
  emailTemplateSchema,
  RULE_PURPOSES,
} from "@/lib/mail/email-template";
import type { EmailTemplate } from "@/lib/mail/load-templates";
import { EmailPreview } from "./email-preview";

const LIST = "/settings/email-templates";
const BLANK = { name: "", purpose: "request", ...DEFAULT_TEMPLATES.request };
const RESTORE = { title: "Restore the built-in text?", text: "Your own text will be lost.", confirm: "Restore" };
const DELETE = { title: "Delete this template?", text: "Rules that name it will use the default.", confirm: "Delete" };

function RemoveButton({ template: { id, isDefault } }: { template: EmailTemplate }): ReactNode {
  const router = useRouter();
  const confirm = useConfirm();
  const { run, busy } = useAction(deleteEmailTemplateAction, {
    success: isDefault ? "Restored" : "Deleted",
    onDone: () => (isDefault ? router.refresh() : router.push(LIST)),
  });
  async function remove(): Promise<void> {
    if (await confirm({ ...(isDefault ? RESTORE : DELETE), danger: true })) await run({ id });
  }
  return (
    <Button icon={isDefault ? RotateCcw : Trash2} busy={busy} onClick={remove}>
      {isDefault ? "Restore built-in text" : "Delete"}
    </Button>
  );
}

function VariableList(): ReactNode {
  return (
    <details>
      <summary className="text-muted">Variables for emails, beside those of the quote</summary>
      <dl className="mt-2 space-y-1.5 text-[13px]">
        {Object.entries(EMAIL_VARIABLES).map(([name, help]) => (
          <div key={name}>
            <dt className="font-mono">{`\${${name}}`}</dt>
            <dd className="text-muted">{help}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

export function EmailTemplateEditor({ template }: { template?: EmailTemplate }): ReactNode {
  const router = useRouter();
  const form = useActionForm({
    schema: emailTemplateSchema,
    defaultValues: template ?? BLANK,
    action: saveEmailTemplateAction,
    success: "Saved",
    onDone: ({ id }) => (template ? router.refresh() : router.replace(`${LIST}/${id}`)),
  });
  useLeaveGuard(form.formState.isDirty);
  const purposes = RULE_PURPOSES.map((value) => ({ value, label: EMAIL_PURPOSES[value].label }));
  return (
    <Page
      title={template?.name ?? "New email template"}
      back={{ href: LIST, label: "Email templates" }}
      description={
        template?.isDefault
          ? `Goes to: ${EMAIL_PURPOSES[template.purpose].goesTo}.`
          : "An approval rule can name this template in place of the default."
      }
      actions={template?.isEdited && <RemoveButton template={template} />}
    >
      <Form form={form}>
        <div className="grid items-start gap-4 lg:grid-cols-2">
          <Card title="Template">
            {!template && <TextField name="name" label="Name" hint="Rules refer to it, so it cannot change later" />}
            {!template && <SelectField name="purpose" label="Used for" options={purposes} />}
            <SelectField name="format" label="Format" options={optionsOf(EMAIL_FORMATS)} />
            <FormulaField name="subject" label="Subject" kind="wording" extra={EMAIL_VARIABLES} />
            <FormulaField name="body" label="Body" kind="wording" rows={14} extra={EMAIL_VARIABLES} />
            <VariableList />
            <FormActions>
              <SubmitButton>Save</SubmitButton>
            </FormActions>
          </Card>
          <EmailPreview />
        </div>
      </Form>
    </Page>
  );
}
