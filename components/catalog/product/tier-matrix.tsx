"use client";

import { ClipboardPaste, Plus, X } from "lucide-react";
import dynamic from "next/dynamic";
import { type ClipboardEvent, type ReactNode, useState } from "react";
import { useFieldArray, useWatch } from "react-hook-form";
import { Button, IconButton } from "@/components/ui/button";
import { NumberField } from "@/components/ui/fields";
import { withoutBlanks } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import { useFormat } from "@/components/ui/use-format";
import { type TierCurve, type TierMethod, tierCurve } from "@/lib/engine/editing/tier-curve";
import { Ratio } from "@/lib/engine/money/ratio";
import { type Tier, tierSchema } from "@/lib/engine/schema/price";
import { positiveDecimal } from "@/lib/engine/schema/scalars";
import { PartError } from "./part-box";
import { PasteTiersDialog, tierStart } from "./paste-tiers-dialog";
import { NEW_TIER } from "./product-form";

const TierChart = dynamic(() => import("./tier-chart").then((module) => module.TierChart), { ssr: false });

/** Nothing while a tier is half typed or out of order. */
function curveOf(typed: unknown, method: TierMethod, step: string, currency: string): TierCurve | undefined {
  const tiers = tierSchema.array().min(1).safeParse(withoutBlanks(typed)).data;
  const rises = tiers?.slice(1).every(({ upTo }, index) => {
    const before = tiers[index]?.upTo;
    return before !== undefined && (upTo === undefined || Ratio.parse(upTo).above(Ratio.parse(before)));
  });
  return tiers && rises ? tierCurve(method, tiers, step, currency) : undefined;
}

export function TierMatrix({
  name,
  method,
  currency,
}: {
  name: string;
  method: TierMethod;
  currency: string;
}): ReactNode {
  const format = useFormat();
  const { fields, append, remove, replace } = useFieldArray({ name });
  const tiers: Tier[] = useWatch({ name }) ?? [];
  const step = positiveDecimal.safeParse(useWatch({ name: "quantity.step" })).data ?? "1";
  const [pasted, setPasted] = useState<string>();
  const curve = curveOf(tiers, method, step, currency);
  const last = tiers.at(-1)?.upTo;
  const headers = [
    "From",
    "To",
    method === "block" ? "Price of the block" : "Unit price",
    ...(method === "block" ? [] : ["Flat fee"]),
  ];

  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData("text/plain");
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    setPasted(text);
  }
  function take(read: Tier[]): void {
    replace(
      read.map((tier) => ({ ...tier, upTo: tier.upTo ?? "", flatFee: tier.flatFee === "0" ? "" : tier.flatFee })),
    );
    setPasted(undefined);
  }

  return (
    <div className="grid items-start gap-4 lg:grid-cols-2">
      <div className="min-w-0 space-y-2">
        <table aria-label="Tiers" className="w-full table-fixed" onPaste={onPaste}>
          <thead>
            <tr className="text-right text-muted text-xs">
              {headers.map((header, index) => (
                <th key={header} scope="col" className={index === 0 ? "w-16 pr-3 font-medium" : "pr-3.5 font-medium"}>
                  {header}
                </th>
              ))}
              <td className="w-8" />
            </tr>
          </thead>
          <tbody>
            {fields.map(({ id }, index) => {
              const [at, tier] = [`${name}.${index}`, `Tier ${index + 1}`];
              return (
                <tr key={id} className="align-top *:pt-1.5 *:pr-1">
                  <td className="!pr-3 text-right tabular-nums leading-8">{tierStart(tiers, index, step, format)}</td>
                  <td>
                    <NumberField
                      name={`${at}.upTo`}
                      label={`${tier} to`}
                      hideLabel
                      placeholder={index === fields.length - 1 ? "No limit" : ""}
                    />
                  </td>
                  <td>
                    <NumberField name={`${at}.price`} label={`${tier} price`} hideLabel />
                  </td>
                  {method !== "block" && (
                    <td>
                      <NumberField name={`${at}.flatFee`} label={`${tier} flat fee`} hideLabel placeholder="0" />
                    </td>
                  )}
                  <td>
                    {fields.length > 1 && (
                      <IconButton label={`Remove ${tier.toLowerCase()}`} icon={X} onClick={() => remove(index)} />
                    )}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
        <PartError name={name} />
        <div className="flex flex-wrap gap-2">
          <Button
            size="sm"
            icon={Plus}
            onClick={() => append(NEW_TIER, { focusName: `${name}.${fields.length - (last ? 0 : 1)}.upTo` })}
          >
            Add tier
          </Button>
          <Button size="sm" icon={ClipboardPaste} onClick={() => setPasted("")}>
            Paste from a sheet
          </Button>
        </div>
        {curve && last && (
          <p className="text-muted text-xs">
            More than {format.number(last)} has no price. Leave the last To empty for no limit.
          </p>
        )}
      </div>
      <div className="min-w-0 space-y-2">
        {curve && curve.points.length > 1 ? (
          <TierChart curve={curve} currency={currency} />
        ) : (
          <p className="grid h-44 place-items-center rounded-lg bg-canvas text-muted">
            Fill in the tiers to see the price by quantity.
          </p>
        )}
        {curve && curve.drops.length > 0 && (
          <Notice tone="warning">
            Buying more costs less:
            <ul>
              {curve.drops.map(({ before, after }) => (
                <li key={after.quantity}>
                  {format.number(after.quantity)} cost {format.money(after.total, currency)}, but{" "}
                  {format.number(before.quantity)} cost {format.money(before.total, currency)}.
                </li>
              ))}
            </ul>
          </Notice>
        )}
      </div>
      {pasted !== undefined && (
        <PasteTiersDialog
          pasted={pasted}
          step={step}
          currency={currency}
          onUse={take}
          onClose={() => setPasted(undefined)}
        />
      )}
    </div>
  );
}
