"use client";

import type { ReactNode } from "react";
import { saveApprovalSettingsAction } from "@/app/(app)/settings/approvals/actions";
import { CheckboxField } from "@/components/ui/fields";
import { Form, FormActions, SubmitButton, useActionForm } from "@/components/ui/form";
import { type ApprovalSettings, approvalSettingsSchema } from "@/lib/approvals/approval-settings";

export function ApprovalSettingsForm({ settings }: { settings: ApprovalSettings }): ReactNode {
  const form = useActionForm({
    schema: approvalSettingsSchema,
    defaultValues: settings,
    action: saveApprovalSettingsAction,
    success: "Saved",
  });
  return (
    <Form form={form}>
      <CheckboxField
        name="allowSelfApproval"
        label="Let people approve their own quotes"
        hint="Otherwise a quote's owner, and whoever asks for its approval, are left out of every group for that quote."
      />
      <FormActions>
        <SubmitButton>Save</SubmitButton>
      </FormActions>
    </Form>
  );
}
