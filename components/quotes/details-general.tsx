"use client";

import type { ReactNode } from "react";
import { setQuoteValidityAction } from "@/app/(app)/quotes/actions";
import { useQuote } from "@/components/quote/use-quote";
import { useConfirm } from "@/components/ui/confirm";
import { Field, type FieldLook } from "@/components/ui/field";
import { Input, Select, Textarea } from "@/components/ui/input";
import { Card } from "@/components/ui/page";
import { useFormat } from "@/components/ui/use-format";
import type { Outcome } from "@/lib/core/refusal";
import type { QuoteDetails } from "@/lib/quotes/get-quote-details";
import { type Autosaved, useAutosave } from "./use-autosave";
import { useQuoteChange } from "./use-when-saved";

function SavedField({ field, type, ...look }: FieldLook & { field: Autosaved; type?: "date" | "longText" }): ReactNode {
  const disabled = !useQuote().editable;
  return (
    <Field {...look} error={field.error}>
      {(control) =>
        type === "longText" ? (
          <Textarea disabled={disabled} {...control} {...field.control} />
        ) : (
          <Input type={type} disabled={disabled} {...control} {...field.control} />
        )
      }
    </Field>
  );
}

function BookField({ books }: Pick<QuoteDetails, "books">): ReactNode {
  const { header, figures, kind, lineCount, editable, edit } = useQuote();
  const confirm = useConfirm();
  const current = { name: header.priceBook, currency: figures.currency };
  const choices = books.some(({ name }) => name === current.name) ? books : [current, ...books];
  async function choose(priceBook: string): Promise<void> {
    const { currency } = choices.find(({ name }) => name === priceBook) ?? current;
    const question = {
      title: `Price this quote in ${currency}?`,
      text: `Every line takes its price from ${priceBook}. Typed prices and discount amounts keep their figures and are not converted, so check them.`,
      confirm: "Change the book",
    };
    if (currency === current.currency || lineCount === 0 || (await confirm(question)))
      await edit([{ type: "setHeader", set: { priceBook } }]);
  }
  return (
    <Field label="Price book">
      {(control) => (
        <Select
          value={current.name}
          disabled={!editable || kind !== "new"}
          options={choices.map(({ name, currency }) => ({ value: name, label: `${name} · ${currency}` }))}
          onChange={({ target }) => choose(target.value)}
          {...control}
        />
      )}
    </Field>
  );
}

export function GeneralDetails({ details }: { details: QuoteDetails }): ReactNode {
  const { header, kind, validFrom, validUntil, catalogVersion, ownerName, edit } = useQuote();
  const { timeZone } = useFormat();
  const change = useQuoteChange();
  function setHeader(changes: Record<string, string | undefined>): Promise<Outcome<void>> {
    const set = Object.fromEntries(Object.entries(changes).map(([name, value]) => [name, value || null]));
    return edit([{ type: "setHeader", set }], { quiet: true });
  }
  const text = useAutosave({ name: header.name ?? "", description: header.description ?? "" }, setHeader);
  const term = useAutosave({ startDate: header.startDate ?? "", endDate: header.endDate ?? "" }, setHeader);
  const validity = useAutosave({ validFrom, validUntil }, (changes) =>
    change((target) => setQuoteValidityAction({ ...target, ...changes })),
  );
  return (
    <Card title="General" description={`${ownerName} · ${details.templateName} · catalog version ${catalogVersion}`}>
      <div className="grid gap-4 sm:grid-cols-2">
        <SavedField label="Quote name" field={text("name")} />
        <BookField books={details.books} />
        <SavedField
          label="Description"
          type="longText"
          hint="The buyer sees it."
          field={text("description")}
          className="sm:col-span-2"
        />
        {kind === "new" && <SavedField label="Start date" type="date" field={term("startDate")} />}
        {kind === "new" && (
          <SavedField label="End date" type="date" hint="Leave it empty for 12 months." field={term("endDate")} />
        )}
        <SavedField label="Valid from" type="date" field={validity("validFrom")} />
        <SavedField
          label="Valid until"
          type="date"
          hint={`Through the end of that day, ${timeZone.replaceAll("_", " ")} time.`}
          field={validity("validUntil")}
        />
      </div>
    </Card>
  );
}
