"use client";

import type { ReactNode } from "react";
import { saveCompanyAction } from "@/app/(app)/settings/company/actions";
import { PickerField, TextAreaField, TextField } from "@/components/ui/fields";
import { Form, FormActions, SubmitButton, useActionForm } from "@/components/ui/form";
import { ImageField } from "@/components/ui/image-field";
import type { Option } from "@/components/ui/input";
import { Card } from "@/components/ui/page";
import { useLeaveGuard } from "@/components/ui/use-leave-guard";
import { type Company, companySchema } from "@/lib/company/company-schema";
import { LocaleField } from "./locale-field";

export function CompanyForm({
  company,
  locales,
  timeZones,
}: {
  company: Company;
  locales: Option[];
  timeZones: Option[];
}): ReactNode {
  const form = useActionForm({
    schema: companySchema,
    defaultValues: company,
    action: saveCompanyAction,
    success: "Company saved",
  });
  useLeaveGuard(form.formState.isDirty);
  return (
    <Form form={form} className="max-w-3xl">
      <Card title="Identity" description="Shown to your customers on documents and in mail.">
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField name="name" label="Company name" autoComplete="organization" />
          <TextField name="taxNumber" label="Tax number" />
          <TextAreaField name="address" label="Address" rows={4} />
          <ImageField name="logo" label="Logo" />
        </div>
      </Card>
      <Card title="Region" description="Each person can choose another locale under My account.">
        <div className="grid gap-4 sm:grid-cols-2">
          <PickerField
            name="timeZone"
            label="Time zone"
            options={timeZones}
            hint="Decides when a day begins, for dated prices and for quotes that expire."
          />
          <LocaleField options={locales} />
        </div>
      </Card>
      <FormActions>
        <SubmitButton>Save</SubmitButton>
      </FormActions>
    </Form>
  );
}
