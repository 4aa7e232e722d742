"use client";

import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useController } from "react-hook-form";
import { EntityMultiPickerField, optionSource } from "@/components/catalog/entity-picker";
import { FieldRow, ItemList } from "@/components/forms/item-list";
import { NamingFields } from "@/components/forms/naming-fields";
import { firstMessage, useItemList } from "@/components/forms/use-item-list";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { NumberField, TextField } from "@/components/ui/fields";
import { Card } from "@/components/ui/page";
import { MultiPicker } from "@/components/ui/picker";
import { labelOf } from "@/lib/engine/schema/layout";
import type { Group } from "@/lib/engine/schema/product";

function ProductsField({ name }: { name: string }): ReactNode {
  const { field, fieldState } = useController({ name });
  const options: Group["options"] = field.value ?? [];
  const optionFor = (product: string): object => options.find((option) => option.product === product) ?? { product };
  return (
    <Field label="Products" hint="Allowed beside those of the categories." error={firstMessage(fieldState.error)}>
      {(control) => (
        <MultiPicker
          {...control}
          {...optionSource("product")}
          name={name}
          value={options.map(({ product }) => product)}
          onChange={(codes) => field.onChange(codes.map(optionFor))}
        />
      )}
    </Field>
  );
}

function summary({ categories, options, min, max }: Group): string {
  const allowed = [...categories, ...options.map(({ product }) => product)].join(", ") || "Any product";
  return [allowed, Number(min) > 0 && `at least ${min}`, String(max ?? "") && `at most ${max}`]
    .filter(Boolean)
    .join(" · ");
}

export function LineTablesField(): ReactNode {
  const list = useItemList<Group>("groups");
  return (
    <Card
      title="Line tables"
      description="A quote lists its lines in these tables, each with a subtotal. A product goes into the first that takes it."
      actions={
        <Button icon={Plus} onClick={() => list.add({ name: "", min: 0, options: [], categories: [] })}>
          Add line table
        </Button>
      }
    >
      <ItemList
        needsOne
        list={list}
        label="Line tables"
        title={(group) => labelOf(group) || "New line table"}
        summary={summary}
      >
        {(prefix) => (
          <>
            <FieldRow>
              <NamingFields prefix={prefix} />
            </FieldRow>
            <TextField name={`${prefix}description`} label="Description" />
            <FieldRow>
              <EntityMultiPickerField
                kind="category"
                name={`${prefix}categories`}
                label="Categories"
                hint="With no category and no product, the table takes anything."
              />
              <ProductsField name={`${prefix}options`} />
            </FieldRow>
            <FieldRow>
              <NumberField name={`${prefix}min`} label="Fewest lines" />
              <NumberField name={`${prefix}max`} label="Most lines" placeholder="No limit" />
            </FieldRow>
          </>
        )}
      </ItemList>
    </Card>
  );
}
