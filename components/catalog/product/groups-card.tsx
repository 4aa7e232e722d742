"use client";

import { ArrowUp, Plus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useFieldArray, useFormContext } from "react-hook-form";
import { NamingFields } from "@/components/forms/naming-fields";
import { Button, IconButton } from "@/components/ui/button";
import { CheckboxField, NumberField, TextField } from "@/components/ui/fields";
import type { PriceBook } from "@/lib/engine/schema/catalog";
import { EntityMultiPickerField, EntityPickerField } from "../entity-picker";
import { useOpenedEntity } from "../opened-entity";
import { NewProductDialog } from "./new-product-dialog";
import { OptionCharge } from "./option-charge";
import { PartBox, PartsCard } from "./part-box";

function Options({ name, books }: { name: string; books: PriceBook[] }): ReactNode {
  const { getValues } = useFormContext();
  const { fields, append, remove, move } = useFieldArray({ name });
  const [creating, setCreating] = useState(false);
  const add = (product: string): void => append({ product, default: false, required: false });
  return (
    <div className="space-y-2">
      <p className="font-medium text-[13px]">Options</p>
      {fields.map(({ id }, index) => (
        <fieldset key={id} aria-label={`Option ${index + 1}`} className="flex min-w-0 flex-wrap items-start gap-x-4">
          <EntityPickerField
            kind="product"
            name={`${name}.${index}.product`}
            label="Product"
            hideLabel
            placeholder="Choose a product…"
            className="flex-1 basis-56"
          />
          <OptionCharge name={`${name}.${index}.product`} />
          <CheckboxField name={`${name}.${index}.default`} label="Default" className="pt-1.5" />
          <CheckboxField name={`${name}.${index}.required`} label="Required" className="pt-1.5" />
          <div className="flex">
            <IconButton
              label={`Move option ${index + 1} up`}
              icon={ArrowUp}
              disabled={index === 0}
              onClick={() => move(index, index - 1)}
            />
            <IconButton label={`Remove option ${index + 1}`} icon={X} onClick={() => remove(index)} />
          </div>
        </fieldset>
      ))}
      <div className="flex flex-wrap gap-2">
        <Button size="sm" icon={Plus} onClick={() => add("")}>
          Add option
        </Button>
        <Button size="sm" variant="ghost" onClick={() => setCreating(true)}>
          New product as an option…
        </Button>
      </div>
      {creating && (
        <NewProductDialog
          books={books}
          bundle={{ recurrence: getValues("charges.0.recurrence"), category: getValues("categories.0") }}
          onCreated={add}
          onClose={() => setCreating(false)}
        />
      )}
    </div>
  );
}

export function GroupsCard({ books }: { books: PriceBook[] }): ReactNode {
  const { setValue } = useFormContext();
  const isOption = useOpenedEntity()?.isOption;
  const { fields, append, remove, move } = useFieldArray({ name: "groups" });
  function add(): void {
    const first = fields.length === 0;
    // A new recurring product comes ready to follow a bundle's term. One that becomes a bundle leads instead.
    if (first && !isOption) setValue("charges.0.cascadeTerm", false);
    append(
      { name: first ? "options" : "", label: first ? "Options" : "", min: 0, options: [], categories: [] },
      { focusName: `groups.${fields.length}.label` },
    );
  }
  return (
    <PartsCard
      name="groups"
      title="Option groups"
      description="A product with option groups is a bundle. Each option's own charges say whether it follows the bundle's quantity and term."
      addLabel="Add group"
      onAdd={add}
    >
      {fields.map(({ id }, index) => {
        const at = `groups.${index}`;
        return (
          <PartBox
            key={id}
            name={at}
            title={`Group ${index + 1}`}
            onMoveUp={index > 0 ? () => move(index, index - 1) : undefined}
            onRemove={() => remove(index)}
          >
            <div className="grid grid-cols-2 gap-x-4 gap-y-3 md:grid-cols-4">
              <NamingFields prefix={`${at}.`} nameLabel="Name in formulas" />
              <NumberField name={`${at}.min`} label="Choose at least" />
              <NumberField name={`${at}.max`} label="Choose at most" placeholder="No limit" />
              <TextField name={`${at}.description`} label="Help for reps" className="col-span-2" />
              <EntityMultiPickerField
                kind="category"
                name={`${at}.categories`}
                label="Also any product in"
                placeholder="Add a category…"
                hint="With no options and no categories, any product may be chosen."
                className="col-span-2"
              />
            </div>
            <Options name={`${at}.options`} books={books} />
          </PartBox>
        );
      })}
    </PartsCard>
  );
}
