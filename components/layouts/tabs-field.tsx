"use client";

import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useFormContext } from "react-hook-form";
import { BLANK_INPUT, InputFields, inputSummary, inputTitle } from "@/components/forms/input-fields";
import { FieldRow, ItemList } from "@/components/forms/item-list";
import { useItemList, useReplaceValue } from "@/components/forms/use-item-list";
import { FormulaField } from "@/components/rules/formula-field";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { TextField } from "@/components/ui/fields";
import { Select } from "@/components/ui/input";
import type { Attribute, Layout } from "@/lib/engine/schema/layout";
import type { Site } from "@/lib/engine/variables/vocabulary";

type Tab = Layout["tabs"][number];
type Section = Tab["sections"][number];

export interface BuilderProps {
  layout: Layout;
  site: Site;
}

export function AddButton({ onClick, children }: { onClick: () => void; children: string }): ReactNode {
  return (
    <Button size="sm" icon={Plus} onClick={onClick}>
      {children}
    </Button>
  );
}

const namesOf = (inputs: Attribute[]): string => inputs.map(inputTitle).join(", ");

function InputsField({ name, layout, site }: BuilderProps & { name: string }): ReactNode {
  const list = useItemList<Attribute>(name);
  const { getValues } = useFormContext();
  const replace = useReplaceValue();
  const places = layout.tabs.flatMap((tab, t) =>
    tab.sections.map((section, s) => ({
      value: `tabs.${t}.sections.${s}.inputs`,
      label: `${tab.label ?? "New tab"} › ${section.label ?? `Section ${s + 1}`}`,
    })),
  );
  return (
    <div className="space-y-2">
      <ItemList list={list} label="Inputs" title={inputTitle} summary={inputSummary}>
        {(prefix, input, index) => (
          <>
            <InputFields prefix={prefix} input={input} site={site} types={layout.types} />
            {places.length > 1 && (
              <Field label="Move to another section">
                {(control) => (
                  <Select
                    {...control}
                    value={name}
                    options={places}
                    onChange={({ target }) => replace(target.value, [...getValues(target.value), list.take(index)])}
                  />
                )}
              </Field>
            )}
          </>
        )}
      </ItemList>
      <AddButton onClick={() => list.add(BLANK_INPUT)}>Add input</AddButton>
    </div>
  );
}

function SectionsField({ name, ...props }: BuilderProps & { name: string }): ReactNode {
  const list = useItemList<Section>(name, 0);
  return (
    <div className="space-y-2">
      <ItemList
        list={list}
        label="Sections"
        title={({ label }) => label || "Untitled section"}
        summary={({ inputs }) => namesOf(inputs)}
      >
        {(prefix) => (
          <>
            <FieldRow>
              <TextField name={`${prefix}label`} label="Section heading" placeholder="None" />
              <FormulaField
                name={`${prefix}hiddenWhen`}
                label="Hide the section when"
                site={props.site}
                placeholder="Never"
              />
            </FieldRow>
            <InputsField name={`${prefix}inputs`} {...props} />
          </>
        )}
      </ItemList>
      <AddButton onClick={() => list.add({ inputs: [] })}>Add section</AddButton>
    </div>
  );
}

/** A layout's tabs, their sections, and the inputs in those. */
export function TabsField(props: BuilderProps): ReactNode {
  const list = useItemList<Tab>("tabs", 0);
  return (
    <div className="space-y-2">
      <ItemList
        list={list}
        label="Tabs"
        title={({ label }) => label || "New tab"}
        summary={({ sections }) => namesOf(sections.flatMap(({ inputs }) => inputs))}
      >
        {(prefix, { label }) => (
          <>
            <FieldRow>
              <TextField name={`${prefix}label`} label="Tab title" autoFocus={!label} />
              <FormulaField
                name={`${prefix}hiddenWhen`}
                label="Hide the tab when"
                site={props.site}
                placeholder="Never"
              />
            </FieldRow>
            <SectionsField name={`${prefix}sections`} {...props} />
          </>
        )}
      </ItemList>
      <AddButton onClick={() => list.add({ label: "", sections: [{ inputs: [] }] })}>Add tab</AddButton>
    </div>
  );
}
