"use client";

import { type ReactNode, useState } from "react";
import { useController } from "react-hook-form";
import { Field } from "@/components/ui/field";
import { CheckboxField, TextField } from "@/components/ui/fields";
import { Input } from "@/components/ui/input";
import { MultiPicker } from "@/components/ui/picker";
import { optionSource } from "./entity-picker";

export function AccessField({ name }: { name: string }): ReactNode {
  const { field, fieldState } = useController({ name });
  const acl: string = field.value ?? "";
  const [typing, setTyping] = useState(false);
  const compound = /[&!()]/.test(acl);
  const roles = acl
    .split("|")
    .map((role) => role.trim())
    .filter(Boolean);
  const hint = (
    <>
      {typing || compound ? "Join roles with | (any) or & (all); ! means not. " : "People with any of these roles. "}
      {!compound && (
        <button type="button" className="link" onClick={() => setTyping(!typing)}>
          {typing ? "Pick from a list" : "Combine or exclude roles"}
        </button>
      )}
    </>
  );
  return (
    <Field label="Who may use it" hint={hint} error={fieldState.error?.message} className="sm:col-span-2">
      {(control) =>
        typing || compound ? (
          <Input {...field} value={acl} placeholder="sales & !partner" onFocus={() => setTyping(true)} {...control} />
        ) : (
          <MultiPicker
            name={name}
            value={roles}
            onChange={(picked) => field.onChange(picked.join(" | "))}
            placeholder={roles.length > 0 ? "Add a role…" : "Everyone"}
            {...optionSource("role")}
            {...control}
          />
        )
      }
    </Field>
  );
}

/** Active, dates and access. `prefix` reaches a nested part, such as `rules.2.`. */
export function AvailabilityFields({ prefix = "" }: { prefix?: string }): ReactNode {
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <CheckboxField name={`${prefix}active`} label="Active" className="sm:col-span-2" />
      <TextField name={`${prefix}effectiveDate`} type="date" label="First day" hint="Empty for no start." />
      <TextField name={`${prefix}expirationDate`} type="date" label="Last day" hint="Empty for no end." />
      <AccessField name={`${prefix}acl`} />
    </div>
  );
}
