"use client";

import { Table2 } from "lucide-react";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { LinkButton } from "@/components/ui/button";
import { PickerField, SelectField, TextAreaField, TextField } from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import { Card } from "@/components/ui/page";
import { priceGridHref } from "@/lib/catalog/addresses";
import type { OpenedEntity } from "@/lib/catalog/get-entity";
import { PRORATIONS, type PriceBook, type Proration } from "@/lib/engine/schema/catalog";
import { AvailabilityFields } from "./availability-fields";
import { CURRENCY_OPTIONS } from "./currency-options";
import { EntityEditor } from "./entity-editor";

const PRORATION_WORDS: Record<Proration, { label: string; help: string }> = {
  anniversary: {
    label: "By anniversary",
    help: "Whole months from the start date, plus the days left over the length of the next month.",
  },
  averageMonth: {
    label: "By average month",
    help: "Whole months from the start date, plus the days left over 365/12.",
  },
  wholeMonths: { label: "In whole months", help: "A month that is begun counts in full." },
  calendar: { label: "By calendar month", help: "For each calendar month, the days covered over that month's length." },
  thirtyDay: {
    label: "By 30-day month",
    help: "A full calendar month counts 1, and the days of any other count over 30.",
  },
  daily: { label: "By day", help: "Each day counts 12/365 of a month." },
  none: {
    label: "No proration",
    help: "A billing period that is begun counts in full, and reps cannot change the billing frequency.",
  },
};

interface Props {
  opened: OpenedEntity<"priceBook">;
  books: PriceBook[];
}

function BookFields({ opened: { record }, books }: Props): ReactNode {
  const [currency, parentName, proration] = useWatch({ name: ["currency", "parent", "proration"] });
  const parent = books.find(({ name }) => name === parentName);
  const parents = books.filter(({ name }) => name !== record?.key);
  return (
    <Card>
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField name="name" label="Name" autoFocus={!record} />
        <PickerField name="currency" label="Currency" options={CURRENCY_OPTIONS} />
        <PickerField
          name="parent"
          label="Parent book"
          empty="None"
          hint="A price that this book lacks comes from its parent."
          options={parents.map((book) => ({ value: book.name, label: book.name, detail: book.currency }))}
        />
        <SelectField
          name="proration"
          label="Proration"
          hint={PRORATION_WORDS[proration as Proration].help}
          options={PRORATIONS.map((value) => ({ value, label: PRORATION_WORDS[value].label }))}
        />
      </div>
      {parent && parent.currency !== currency && (
        <Notice tone="warning">
          {parent.name} is in {parent.currency}, so this book inherits none of its prices.
        </Notice>
      )}
      {record && record.data.currency !== currency && (
        <Notice tone="warning">
          Prices are not converted: 100 {record.data.currency} becomes 100 {currency}.
        </Notice>
      )}
      <TextAreaField name="description" label="Description" />
    </Card>
  );
}

export function PriceBookEditor({ opened, books }: Props): ReactNode {
  const { record, copy } = opened;
  return (
    <EntityEditor
      opened={opened}
      defaults={{ currency: books[0]?.currency ?? "USD", proration: "anniversary", active: true }}
      description={copy && "A copy takes the settings only. Make the original its parent to use the same prices."}
      actions={
        record && (
          <LinkButton href={priceGridHref(record.key)} icon={Table2}>
            Prices
          </LinkButton>
        )
      }
      className="max-w-3xl"
    >
      <BookFields opened={opened} books={books} />
      <Card
        title="Availability"
        description="Who can quote from this book, and when. Its children inherit its prices regardless."
      >
        <AvailabilityFields />
      </Card>
    </EntityEditor>
  );
}
