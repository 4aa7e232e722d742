"use client";

import { type ReactNode, useState } from "react";
import { useQuote } from "@/components/quote/use-quote";
import { Field } from "@/components/ui/field";
import { Checkbox } from "@/components/ui/input";
import { Card } from "@/components/ui/page";
import { useFormat } from "@/components/ui/use-format";
import type { Tax } from "@/lib/engine/schema/cart";

const isSame = (a: Tax, b: Tax): boolean => a.name === b.name && a.percent === b.percent;

export function TaxDetails({ rates }: { rates: Tax[] }): ReactNode {
  const { header, figures, editable, edit } = useQuote();
  const format = useFormat();
  const [unsaved, setUnsaved] = useState<Tax[]>();
  const taxes = unsaved ?? header.taxes ?? [];
  const outdated = taxes.filter((tax) => !rates.some((rate) => isSame(rate, tax)));
  const choices = editable ? [...rates, ...outdated] : taxes;

  async function toggle(tax: Tax, applies: boolean): Promise<void> {
    const next = [...taxes.filter(({ name }) => name !== tax.name), ...(applies ? [tax] : [])];
    setUnsaved(next);
    await edit([{ type: "setHeader", set: { taxes: next } }]);
    setUnsaved((latest) => (latest === next ? undefined : latest));
  }
  return (
    <Card title="Taxes">
      {choices.length === 0 && (
        <p className="text-muted">
          {editable ? "There are no tax rates. An admin adds them under Settings." : "No tax applies."}
        </p>
      )}
      {choices.map((tax) => {
        const amount = figures.taxes.find(({ name }) => name === tax.name)?.amount;
        const applies = taxes.some((other) => isSame(other, tax));
        const hint = editable && outdated.includes(tax) && "This rate is no longer in the company's list.";
        return (
          <div key={`${tax.name} ${tax.percent}`} className="flex justify-between gap-3">
            <Field inline label={`${tax.name} ${format.percent(tax.percent)}`} hint={hint}>
              {(control) => (
                <Checkbox
                  checked={applies}
                  disabled={!editable}
                  onChange={({ target }) => toggle(tax, target.checked)}
                  {...control}
                />
              )}
            </Field>
            {applies && amount && <span className="tabular-nums">{format.money(amount, figures.currency)}</span>}
          </div>
        );
      })}
    </Card>
  );
}
