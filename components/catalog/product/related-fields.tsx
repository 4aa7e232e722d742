"use client";

import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { FormulaField } from "@/components/rules/formula-field";
import { NumberField, SelectField, TextField } from "@/components/ui/fields";
import { optionsOf } from "@/components/ui/input";
import type { AdjustmentType } from "@/lib/engine/schema/price";
import { WHERE_SITE } from "@/lib/engine/variables/vocabulary";
import { EntityMultiPickerField, EntityPickerField } from "../entity-picker";
import { RelatedOutcome } from "./related-outcome";

const ADJUSTMENTS: Record<AdjustmentType, string> = {
  percentOf: "A percentage of the sum",
  percentDiscount: "The sum less a percentage",
  percentMarkup: "The sum plus a percentage",
  amountDiscount: "The sum less an amount",
  amountMarkup: "The sum plus an amount",
  factor: "The sum times a factor",
};

interface Props {
  name: string;
  chargeIndex: number;
  currency: string;
}

export function RelatedFields({ name, chargeIndex, currency }: Props): ReactNode {
  const type: string = useWatch({ name: `${name}.adjustment.type` }) ?? "";
  const suffix = type.startsWith("percent") ? "%" : type === "factor" ? "×" : currency;
  return (
    <>
      <div className="grid grid-cols-2 gap-x-4 gap-y-3 md:grid-cols-4">
        <EntityMultiPickerField kind="product" name={`${name}.products`} label="From products" />
        <EntityMultiPickerField kind="category" name={`${name}.categories`} label="From categories" />
        <EntityMultiPickerField kind="family" name={`${name}.families`} label="From families" />
        <EntityPickerField kind="chargeType" name={`${name}.chargeType`} label="Only the charge" empty="Every charge" />
        <SelectField
          name={`${name}.scope`}
          label="Look in"
          options={optionsOf({ cart: "The whole quote", bundle: "The same bundle" })}
        />
        <SelectField
          name={`${name}.appliesTo`}
          label="Sum their"
          options={optionsOf({ list: "List totals", net: "Net totals" })}
        />
        <SelectField name={`${name}.adjustment.type`} label="Price is" options={optionsOf(ADJUSTMENTS)} />
        <NumberField name={`${name}.adjustment.value`} label="Value" suffix={suffix} />
        <NumberField name={`${name}.min`} label="At least" suffix={currency} />
        <NumberField name={`${name}.max`} label="At most" suffix={currency} />
        <TextField
          name={`${name}.matchField`}
          label="Lines must agree on"
          hint="“location”, or the name of an attribute."
          className="col-span-2"
        />
      </div>
      <FormulaField
        name={`${name}.where`}
        label="Only lines where"
        site={WHERE_SITE}
        hint="Optional. It sees each source line and the custom fields of its price."
      />
      <RelatedOutcome name={name} chargeIndex={chargeIndex} currency={currency} />
    </>
  );
}
