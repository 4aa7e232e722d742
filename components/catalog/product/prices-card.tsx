"use client";

import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { type UseFieldArrayReturn, useFormContext, useWatch } from "react-hook-form";
import { IconButton } from "@/components/ui/button";
import { NumberField, SelectField } from "@/components/ui/fields";
import { Link } from "@/components/ui/link";
import { newEntityHref } from "@/lib/catalog/addresses";
import { hasListPrice, hasTiers, METHOD_WORDS } from "@/lib/catalog/price-words";
import type { PriceBook } from "@/lib/engine/schema/catalog";
import type { PriceMethod } from "@/lib/engine/schema/price";
import { PERIODS } from "@/lib/engine/terms/recurrence";
import { PartBox, PartsCard } from "./part-box";
import { PriceExtras } from "./price-extras";
import { type FormCharge, type FormPrice, newPrice } from "./product-form";
import { RelatedFields } from "./related-fields";
import { TierMatrix } from "./tier-matrix";

const METHOD_OPTIONS = Object.entries(METHOD_WORDS).map(([value, { label }]) => ({ value, label }));

function PriceFields({ at, books }: { at: string; books: PriceBook[] }): ReactNode {
  const charges: FormCharge[] = useWatch({ name: "charges" });
  const [book, ref, chosen] = useWatch({ name: [`${at}.priceBook`, `${at}.charge`, `${at}.method`] });
  const method: PriceMethod = chosen ?? "perUnit";
  const currency = books.find(({ name }) => name === book)?.currency ?? "USD";
  const chargeIndex = charges.findIndex((charge) => charge.ref === ref);
  const period = PERIODS[charges[chargeIndex]?.recurrence ?? "oneTime"];
  const each = period.family === "once" ? "" : ` per ${period.one}`;
  return (
    <>
      <div className="grid grid-cols-2 gap-x-4 gap-y-3 md:grid-cols-4">
        <SelectField
          name={`${at}.priceBook`}
          label="Price book"
          options={books.map(({ name }) => ({ value: name, label: name }))}
        />
        {(charges.length > 1 || chargeIndex < 0) && (
          <SelectField
            name={`${at}.charge`}
            label="Charge"
            empty={chargeIndex < 0 ? "Choose…" : undefined}
            options={charges.map((charge, index) => ({
              value: charge.ref,
              label: charge.type || `Charge ${index + 1}`,
            }))}
          />
        )}
        <SelectField name={`${at}.method`} label="Method" options={METHOD_OPTIONS} hint={METHOD_WORDS[method].help} />
        {hasListPrice(method) && (
          <NumberField name={`${at}.listPrice`} label="List price" suffix={currency} hint={each && `Charged${each}.`} />
        )}
        {method === "package" && <NumberField name={`${at}.packageSize`} label="Units in a package" />}
        {method === "package" && <NumberField name={`${at}.freeUnits`} label="Free units" />}
      </div>
      {hasTiers(method) && <TierMatrix name={`${at}.tiers`} method={method} currency={currency} />}
      {method === "related" && (
        <RelatedFields name={`${at}.related`} chargeIndex={Math.max(chargeIndex, 0)} currency={currency} />
      )}
      <PriceExtras at={at} currency={currency} />
    </>
  );
}

export function PricesCard({ books, priceList }: { books: PriceBook[]; priceList: UseFieldArrayReturn }): ReactNode {
  const { getValues } = useFormContext();
  const { fields, append, insert, remove } = priceList;

  /** Starts with the first book and charge that have no price yet. */
  function add(): void {
    const prices: FormPrice[] = getValues("prices");
    const charges: FormCharge[] = getValues("charges");
    const all = books.flatMap(({ name }) => charges.map(({ ref }) => newPrice(name, ref)));
    const isFree = (one: FormPrice): boolean =>
      !prices.some(({ priceBook, charge }) => priceBook === one.priceBook && charge === one.charge);
    append(all.find(isFree) ?? all[0], { focusName: `prices.${fields.length}.priceBook` });
  }

  return (
    <PartsCard
      name="prices"
      title="Prices"
      description="One for each charge and book. A book without its own takes its parent's."
      addLabel="Add price"
      onAdd={books.length > 0 ? add : undefined}
    >
      {fields.map(({ id }, index) => (
        <PartBox
          key={id}
          name={`prices.${index}`}
          title={`Price ${index + 1}`}
          actions={
            <IconButton
              size="sm"
              label={`Duplicate price ${index + 1}`}
              icon={Copy}
              onClick={() => insert(index + 1, structuredClone(getValues(`prices.${index}`)))}
            />
          }
          onRemove={() => remove(index)}
        >
          <PriceFields at={`prices.${index}`} books={books} />
        </PartBox>
      ))}

      {fields.length === 0 && (
        <p className="p-4 text-muted">
          No prices yet.{" "}
          {books.length === 0 && (
            <>
              They need a{" "}
              <Link href={newEntityHref("priceBook")} className="link">
                price book
              </Link>{" "}
              first.
            </>
          )}
        </p>
      )}
    </PartsCard>
  );
}
