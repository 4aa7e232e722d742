"use client";

import { type ReactNode, useId } from "react";
import { useController } from "react-hook-form";
import { Field } from "./field";
import { Checkbox, type Option } from "./input";

/** A few choices, all in sight. The form holds the values of those that are ticked. */
export function CheckboxListField({
  name,
  label,
  options,
}: {
  name: string;
  label: string;
  options: Option[];
}): ReactNode {
  const { field, fieldState } = useController({ name });
  const errorId = useId();
  const chosen: string[] = field.value ?? [];
  const toggle = (value: string): void =>
    field.onChange(chosen.includes(value) ? chosen.filter((other) => other !== value) : [...chosen, value]);
  return (
    <fieldset aria-describedby={fieldState.error && errorId} className="space-y-1.5">
      <legend className="font-medium text-[13px]">{label}</legend>
      {options.map((option) => (
        <Field key={option.value} inline label={option.label} hint={option.detail}>
          {(control) => (
            <Checkbox checked={chosen.includes(option.value)} onChange={() => toggle(option.value)} {...control} />
          )}
        </Field>
      ))}
      {fieldState.error && (
        <p id={errorId} className="text-danger text-xs">
          {fieldState.error.message}
        </p>
      )}
    </fieldset>
  );
}
