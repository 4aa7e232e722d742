"use client";

import type { ReactNode } from "react";
import { type UseFieldArrayReturn, useFieldArray, useFormContext, useWatch } from "react-hook-form";
import { useConfirm } from "@/components/ui/confirm";
import { CheckboxField, NumberField, SelectField, TextField } from "@/components/ui/fields";
import { Badge } from "@/components/ui/notice";
import { RECURRENCE_OPTIONS } from "@/lib/catalog/price-words";
import type { PriceBook } from "@/lib/engine/schema/catalog";
import type { Recurrence } from "@/lib/engine/schema/product";
import { PERIODS, sharesTerms } from "@/lib/engine/terms/recurrence";
import { PartBox, PartsCard } from "./part-box";
import { type FormCharge, type FormPrice, newCharge, newPrice } from "./product-form";
import { useFieldChange } from "./use-field-change";

function canFollow(recurrence: Recurrence, primary: Recurrence): boolean {
  return sharesTerms(PERIODS[recurrence], PERIODS[primary]);
}

function ChargeFields({ index }: { index: number }): ReactNode {
  const at = `charges.${index}`;
  const { getValues, setValue } = useFormContext();
  const [recurrence = "oneTime", primary = "oneTime", cascadeQuantity, cascadeTerm, optional] = useWatch({
    name: [`${at}.recurrence`, "charges.0.recurrence", `${at}.cascadeQuantity`, `${at}.cascadeTerm`, `${at}.optional`],
  });
  const period = PERIODS[recurrence as Recurrence];
  const secondary = index > 0;
  useFieldChange(`${at}.recurrence`, (chosen: Recurrence) => {
    const follows = canFollow(chosen, getValues("charges.0.recurrence"));
    const isNew = !getValues(`${at}.savedAs`) && (secondary || getValues("groups").length === 0);
    if (!follows || isNew) setValue(`${at}.cascadeTerm`, follows);
    if (chosen === "oneTime") setValue(`${at}.defaultTerm`, "");
  });
  const follow = secondary ? "Follow the primary charge's" : "As an option, follow the bundle's";
  const emptyTerm = period.dated
    ? `Empty: the ${secondary ? "primary charge's" : "bundle's or the quote's"}.`
    : "Empty: 1.";
  const termHint = cascadeTerm && secondary ? "Only shown while configuring." : emptyTerm;
  return (
    <>
      <div className="grid grid-cols-2 gap-x-4 gap-y-3 md:grid-cols-5">
        <TextField name={`${at}.type`} label="Charge name" placeholder="Setup fee" />
        <SelectField name={`${at}.recurrence`} label="Billed" options={RECURRENCE_OPTIONS} />
        {!(secondary && cascadeQuantity) && <NumberField name={`${at}.defaultQuantity`} label="Default quantity" />}
        {secondary && !cascadeQuantity && <NumberField name={`${at}.minQuantity`} label="Least quantity" />}
        {recurrence !== "oneTime" && (
          <NumberField name={`${at}.defaultTerm`} label="Default term" suffix={period.many} hint={termHint} />
        )}
      </div>
      <div className="flex flex-wrap gap-x-6 gap-y-2">
        <CheckboxField name={`${at}.cascadeQuantity`} label={`${follow} quantity`} />
        {(cascadeTerm || canFollow(recurrence, primary)) && (
          <CheckboxField name={`${at}.cascadeTerm`} label={`${follow} term`} />
        )}
        {(secondary || optional) && <CheckboxField name={`${at}.optional`} label="Optional" />}
        {optional && <CheckboxField name={`${at}.selectedByDefault`} label="Selected by default" />}
      </div>
    </>
  );
}

export function ChargesCard({ books, priceList }: { books: PriceBook[]; priceList: UseFieldArrayReturn }): ReactNode {
  const { getValues } = useFormContext();
  const confirm = useConfirm();
  const { fields, append, remove, move } = useFieldArray({ name: "charges" });
  const prices = (): FormPrice[] => getValues("prices");

  function add(): void {
    const charge = newCharge(getValues("charges.0.recurrence"));
    const book = prices()[0]?.priceBook ?? books[0]?.name;
    if (book) priceList.append(newPrice(book, charge.ref), { shouldFocus: false });
    append(charge, { focusName: `charges.${fields.length}.type` });
  }
  async function drop(index: number): Promise<void> {
    const { ref, type, savedAs }: FormCharge = getValues(`charges.${index}`);
    const own = prices().flatMap((price, place) => (price.charge === ref ? [place] : []));
    const question = {
      title: `Remove ${type}?`,
      text: "Its prices in every book go with it.",
      confirm: "Remove",
      danger: true,
    };
    if (savedAs && own.length > 0 && !(await confirm(question))) return;
    priceList.remove(own);
    remove(index);
  }

  return (
    <PartsCard
      name="charges"
      title="Charges"
      description="What the customer pays for. Add charges for a setup fee, a device or an optional extra."
      addLabel="Add charge"
      onAdd={add}
    >
      {fields.map(({ id }, index) => (
        <PartBox
          key={id}
          name={`charges.${index}`}
          title={`Charge ${index + 1}`}
          badge={index === 0 && <Badge tone="accent">Primary</Badge>}
          onMoveUp={index > 0 ? () => move(index, index - 1) : undefined}
          onRemove={fields.length > 1 ? () => drop(index) : undefined}
        >
          <ChargeFields index={index} />
        </PartBox>
      ))}
    </PartsCard>
  );
}
