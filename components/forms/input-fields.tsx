"use client";

import type { ReactNode } from "react";
import { useController, useFormContext } from "react-hook-form";
import { FormulaField } from "@/components/rules/formula-field";
import { Field } from "@/components/ui/field";
import { CheckboxField, SelectField, TextField } from "@/components/ui/fields";
import { optionsOf, Select } from "@/components/ui/input";
import { ADDRESS_TYPE, type Attribute, type InputType, type Layout, labelOf } from "@/lib/engine/schema/layout";
import type { Site } from "@/lib/engine/variables/vocabulary";
import { hasChoices, INPUT_TYPE_LABELS } from "@/lib/rules/input-words";
import { ChoicesField } from "./choices-field";
import { FieldRow } from "./item-list";
import { MoreFields } from "./more-fields";
import { NamingFields } from "./naming-fields";
import { ValueControl } from "./value-control";

export const BLANK_INPUT: Attribute = { name: "", type: "text", required: false };

export function inputTitle(input: Attribute): string {
  return labelOf(input) || "New input";
}

export function inputSummary({ name, type, required, requiredWhen, hiddenWhen }: Attribute): string {
  const need = required ? "required" : requiredWhen && "sometimes required";
  const kind = type === "compound" ? "Compound" : INPUT_TYPE_LABELS[type];
  return [name, kind, need, hiddenWhen && "sometimes hidden"].filter(Boolean).join(" · ");
}

/** Changing the type drops what only the old type could hold. */
export function TypeField({
  prefix,
  input,
  simple,
}: {
  prefix: string;
  input: Attribute;
  simple?: boolean;
}): ReactNode {
  const { field } = useController({ name: `${prefix}type` });
  const { setValue } = useFormContext();
  function change(type: InputType): void {
    if (input.choices && !hasChoices(type)) setValue(`${prefix}choices`, "");
    if (type === "computed") setValue(`${prefix}required`, false);
    if (!simple) {
      setValue(`${prefix}default`, "");
      setValue(`${prefix}compoundType`, type === "compound" ? ADDRESS_TYPE.name : "");
      if (type === "compound") setValue(`${prefix}valueFormula`, "");
      if (type === "computed") setValue(`${prefix}requiredWhen`, "");
    }
    field.onChange(type);
  }
  const options = optionsOf(INPUT_TYPE_LABELS).filter(
    ({ value }) => !simple || !["computed", "compound"].includes(value),
  );
  return (
    <Field label="Type" hint={input.type === "percent" && "Formulas see points: 15 for 15%."}>
      {(control) => (
        <Select
          {...field}
          {...control}
          options={options}
          onChange={({ target }) => change(target.value as InputType)}
        />
      )}
    </Field>
  );
}

function DefaultField({ name, input }: { name: string; input: Attribute }): ReactNode {
  const { field, fieldState } = useController({ name });
  return (
    <div data-field={name}>
      <ValueControl
        label={input.type === "checkbox" ? "Ticked at first" : "Default"}
        input={{ ...input, choices: (input.choices || []).filter((choice) => choice !== "") }}
        value={field.value}
        error={fieldState.error?.message}
        onType={field.onChange}
        onCommit={(value) => field.onChange(value ?? "")}
      />
    </div>
  );
}

interface Props {
  prefix: string;
  input: Attribute;
  site: Site;
  /** The compound types of the layout in use. */
  types?: Layout["types"];
}

/** The settings of one input, on a product, a template or a layout. */
export function InputFields({ prefix, input, site, types = [] }: Props): ReactNode {
  const { type } = input;
  const isComputed = type === "computed";
  const typeNames = [...new Set([ADDRESS_TYPE, ...types].map(({ name }) => name))].filter(Boolean);
  const formulas = ["hiddenWhen", "requiredWhen", "valueFormula"] as const;
  return (
    <>
      <FieldRow>
        <NamingFields prefix={prefix} />
        <TypeField prefix={prefix} input={input} />
      </FieldRow>
      {hasChoices(type) && <ChoicesField name={`${prefix}choices`} />}
      {isComputed && <FormulaField name={`${prefix}valueFormula`} label="Value" site={site} />}
      <FieldRow>
        {type === "compound" && (
          <SelectField
            name={`${prefix}compoundType`}
            label="Made of"
            options={typeNames.map((name) => ({ value: name, label: labelOf({ name }) }))}
          />
        )}
        {!isComputed && type !== "compound" && <DefaultField name={`${prefix}default`} input={input} />}
        <TextField name={`${prefix}help`} label="Help text" />
      </FieldRow>
      {!isComputed && <CheckboxField name={`${prefix}required`} label="Always required" />}
      <MoreFields
        label="Formulas"
        fields={formulas.map((key) => prefix + key)}
        inUse={formulas.some((key) => input[key] && !(isComputed && key === "valueFormula"))}
      >
        <FormulaField name={`${prefix}hiddenWhen`} label="Hidden when" site={site} placeholder="Never" />
        {!isComputed && (
          <FormulaField name={`${prefix}requiredWhen`} label="Required when" site={site} placeholder="Never" />
        )}
        {!isComputed && type !== "compound" && (
          <FormulaField
            name={`${prefix}valueFormula`}
            label="Value"
            site={site}
            hint="Stands in for the default until someone enters a value."
          />
        )}
      </MoreFields>
    </>
  );
}
