"use client";

import { type ReactNode, useState } from "react";
import { useController } from "react-hook-form";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { labelOf } from "@/lib/engine/schema/layout";
import { isVariableName, variableName } from "@/lib/rules/variable-name";

/** A label and the name that goes with it. A new item's name follows its label until it is typed over. */
export function NamingFields({ prefix, nameLabel = "Variable" }: { prefix: string; nameLabel?: string }): ReactNode {
  const label = useController({ name: `${prefix}label` });
  const name = useController({ name: `${prefix}name` });
  const [isNew] = useState(!name.field.value);
  const [labelText, nameText]: [string, string] = [label.field.value ?? "", name.field.value ?? ""];
  function relabel(text: string): void {
    if (nameText === "" || (isNew && nameText === variableName(labelText))) name.field.onChange(variableName(text));
    label.field.onChange(text);
  }
  const hint = nameText && !isVariableName(nameText) && (
    <span className="text-warning">Formulas can only use names made of a–z, digits and _.</span>
  );
  return (
    <>
      <Field label="Label" error={label.fieldState.error?.message}>
        {(control) => (
          <Input
            {...label.field}
            {...control}
            autoFocus={nameText === ""}
            value={labelText}
            placeholder={labelOf({ name: nameText })}
            onChange={({ target }) => relabel(target.value)}
          />
        )}
      </Field>
      <Field label={nameLabel} hint={hint} error={name.fieldState.error?.message}>
        {(control) => <Input {...name.field} {...control} value={nameText} className="font-mono text-[13px]" />}
      </Field>
    </>
  );
}
