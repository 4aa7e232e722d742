"use client";

import type { ReactNode } from "react";
import { useController, useWatch } from "react-hook-form";
import { Checkbox } from "@/components/ui/input";
import { type Attribute, type Layout, labelOf } from "@/lib/engine/schema/layout";
import { layoutInputs } from "@/lib/engine/variables/vocabulary";

/** Saving follows a rename, so until then a column may go by its input's saved name. */
function columnNames({ name, savedAs }: Attribute & { savedAs?: string }): string[] {
  return savedAs ? [savedAs, name] : [name];
}

/** The layout's list columns, less those whose input has been removed. */
export function keptColumns(layout: Layout): string[] {
  const names = layoutInputs(layout).flatMap(({ attribute }) => columnNames(attribute));
  return layout.kind === "quote" ? layout.listColumns.filter((name) => names.includes(name)) : [];
}

export function ListColumnsField(): ReactNode {
  const { field } = useController({ name: "listColumns" });
  const tabs: Layout["tabs"] = useWatch({ name: "tabs" });
  const listed: string[] = field.value;
  const inputs = tabs
    .flatMap(({ sections }) => sections.flatMap((section) => section.inputs))
    .filter(({ name }) => name);
  return (
    <fieldset data-field="listColumns" className="space-y-2">
      <legend className="text-muted">
        {inputs.length > 0 ? "Show these inputs as columns of the quote list." : "Add inputs to the form first."}
      </legend>
      {inputs.map((input) => {
        const names = columnNames(input);
        const others = listed.filter((name) => !names.includes(name));
        return (
          // biome-ignore lint/a11y/noLabelWithoutControl: Checkbox is one
          <label key={names.join()} className="flex w-fit items-center gap-2">
            <Checkbox
              checked={others.length < listed.length}
              onChange={({ target }) => field.onChange(target.checked ? [...others, names[0]] : others)}
            />
            {labelOf(input)}
          </label>
        );
      })}
    </fieldset>
  );
}
