"use client";

import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useId } from "react";
import { CheckboxField, TextAreaField, TextField } from "@/components/ui/fields";
import { ImageField } from "@/components/ui/image-field";
import type { Option } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { Card } from "@/components/ui/page";
import { getJson } from "@/components/ui/requests";
import { pricesOfCharge } from "@/lib/catalog/book-prices";
import { AvailabilityFields } from "../availability-fields";
import { EntityMultiPickerField } from "../entity-picker";
import { useOpenedEntity } from "../opened-entity";

/** Says what the saved product lacks before a rep can quote it. */
export function QuotableNotice(): ReactNode {
  const record = useOpenedEntity()?.record;
  if (record?.kind !== "product") return null;
  const { data } = record;
  const lacks = [
    ...(data.categories.length === 0 ? ["a category"] : []),
    ...data.charges
      .filter(({ type }) => pricesOfCharge(data, type).length === 0)
      .map(({ type }) => `a price for ${type}`),
  ];
  return (
    lacks.length > 0 && (
      <Notice tone="warning">Before reps can quote this product it needs {lacks.join(" and ")}.</Notice>
    )
  );
}

function FamilyField(): ReactNode {
  const id = useId();
  const families = useQuery({
    queryKey: ["families"],
    queryFn: ({ signal }) => getJson<Option[]>("/api/catalog/options", { kind: "family" }, signal),
  });
  return (
    <div>
      <TextField
        name="family"
        label="Family"
        list={id}
        autoComplete="off"
        hint="Optional. A related price can draw on a whole family."
      />
      <datalist id={id}>
        {families.data?.map(({ value }) => (
          <option key={value} value={value} />
        ))}
      </datalist>
    </div>
  );
}

export function GeneralSection(): ReactNode {
  return (
    <>
      <Card>
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField name="name" label="Name" autoFocus={!useOpenedEntity()?.record} />
          <TextField name="code" label="Code" hint="The SKU. If you change it, bundles and rules follow." />
          <EntityMultiPickerField kind="category" name="categories" label="Categories" />
          <FamilyField />
        </div>
        <TextAreaField name="description" label="Description" />
        <ImageField name="image" label="Image" />
        <CheckboxField name="taxable" label="Taxable" />
      </Card>
      <Card title="Availability">
        <AvailabilityFields />
      </Card>
    </>
  );
}
