"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { PickerField } from "@/components/ui/fields";
import type { Option } from "@/components/ui/input";
import { createFormat } from "@/lib/format/format";

/** With `companyLocale`, the field may be left empty to follow the company. */
export function LocaleField({ options, companyLocale }: { options: Option[]; companyLocale?: string }): ReactNode {
  const format = createFormat(useWatch({ name: "locale" }) || companyLocale || "en-US", "UTC");
  return (
    <PickerField
      name="locale"
      label="Locale"
      options={options}
      empty={companyLocale && "Same as the company"}
      hint={
        <span
          suppressHydrationWarning
        >{`Numbers and dates look like ${format.number("1234567.89")} and ${format.date("2030-12-31")}.`}</span>
      }
    />
  );
}
