"use client";

import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { withoutBlanks } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import { useFormat } from "@/components/ui/use-format";
import { currencyDecimals } from "@/lib/engine/money/currency";
import { Ratio } from "@/lib/engine/money/ratio";
import { relatedUnitPrice } from "@/lib/engine/prices/related-price";
import { type Related, relatedSchema } from "@/lib/engine/schema/price";
import type { Product } from "@/lib/engine/schema/product";
import { PERIODS } from "@/lib/engine/terms/recurrence";
import type { FormCharge } from "./product-form";

const EXAMPLE_SUM = "1000";

interface Props {
  name: string;
  chargeIndex: number;
  currency: string;
}

function sourcesInWords({ products, categories, families, chargeType, where, scope, matchField }: Related): string {
  const chosen = products.length + categories.length + families.length > 0;
  return [
    chargeType && `the ${chargeType} charges of`,
    chosen ? "the chosen products" : "all other lines",
    scope === "bundle" ? "in the same bundle" : "on the quote",
    `with the same ${matchField.replaceAll("_", " ")}`,
    where && "that meet the condition",
  ]
    .filter(Boolean)
    .join(" ");
}

function QuantityProposal({ chargeIndex }: { chargeIndex: number }): ReactNode {
  const { setValue } = useFormContext();
  const at = `charges.${chargeIndex}`;
  const [charge, quantity] = useWatch({ name: [at, "quantity"] }) as [FormCharge | undefined, Product["quantity"]];
  const primary = chargeIndex === 0;
  const isOne = charge?.defaultQuantity === "1" && !charge.cascadeQuantity;
  if (isOne && !(primary && (quantity.editable || quantity.multiplyByParent))) return null;
  function lock(): void {
    const changes = {
      [`${at}.defaultQuantity`]: "1",
      [`${at}.cascadeQuantity`]: false,
      ...(primary && {
        "quantity.editable": false,
        "quantity.multiplyByParent": false,
        "quantity.min": "1",
        "quantity.step": "1",
      }),
    };
    for (const [field, value] of Object.entries(changes)) setValue(field, value);
  }
  return (
    <Notice
      tone="warning"
      action={
        <Button size="sm" icon={Lock} onClick={lock}>
          {primary ? "Lock the quantity at 1" : "Set the quantity to 1"}
        </Button>
      }
    >
      The sources already count their own quantities, so a quantity of 2 here would double the price.
    </Notice>
  );
}

/** Spells out what the settings do, with the engine's figures. */
export function RelatedOutcome({ name, chargeIndex, currency }: Props): ReactNode {
  const format = useFormat();
  const [typed, recurrence] = useWatch({ name: [name, `charges.${chargeIndex}.recurrence`] });
  const related = relatedSchema.safeParse(withoutBlanks(typed)).data;
  const period = PERIODS[(recurrence ?? "oneTime") as FormCharge["recurrence"]];
  const each = period.dated ? ` a ${period.one}` : "";
  const priceFor = (settings: Related, sum: string): string =>
    format.money(relatedUnitPrice(settings, Ratio.parse(sum)).text(12, currencyDecimals(currency)), currency);
  return (
    <>
      {related && (
        <Notice tone="accent">
          If {sourcesInWords(related)} come to {format.money(EXAMPLE_SUM, currency)}
          {each} {related.appliesTo === "net" ? "after their discounts" : "at list price"}, this costs{" "}
          <strong>
            {priceFor(related, EXAMPLE_SUM)}
            {each}
          </strong>
          . With none of them it costs {priceFor(related, "0")}.
          {period.dated && ` A one-time source counts in full in every ${period.one}.`}
          {period.family === "once" && " A recurring source counts with its whole term."}
          {period.family === "rate" && ` That is the price of each ${period.one}.`}
        </Notice>
      )}
      <QuantityProposal chargeIndex={chargeIndex} />
    </>
  );
}
