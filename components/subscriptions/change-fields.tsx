"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { NumberField, SelectField, TextField } from "@/components/ui/fields";
import { optionsOf } from "@/components/ui/input";
import type { ChangeTerms } from "@/lib/engine/schema/contract";

const PRICES = optionsOf({ contracted: "Contracted prices and discounts", current: "Today's prices" });

/** The fields of `changeChoicesSchema` that this kind of change uses. */
export function ChangeFields({ kind, currency }: { kind: ChangeTerms["kind"]; currency: string }): ReactNode {
  const prices = useWatch({ name: "prices" });
  if (kind === "amendment")
    return (
      <TextField
        name="effectiveDate"
        type="date"
        label="Takes effect on"
        hint="The first day with the changed lines."
      />
    );
  if (kind === "termination") {
    return (
      <>
        <TextField
          name="effectiveDate"
          type="date"
          label="Takes effect on"
          hint="The first day without service. From then on, time is credited."
        />
        <NumberField name="fee" label="Termination fee" suffix={currency} hint="Leave it empty for none." />
      </>
    );
  }
  return (
    <>
      <TextField name="endDate" type="date" label="Renew until" />
      <SelectField name="prices" label="Prices" options={PRICES} />
      {prices !== "current" && <NumberField name="upliftPercent" label="Uplift" suffix="%" />}
    </>
  );
}
