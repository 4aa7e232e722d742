"use client";

import { Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useFieldArray } from "react-hook-form";
import { Button, IconButton } from "@/components/ui/button";
import { SelectField, TextField } from "@/components/ui/fields";
import { optionsOf } from "@/components/ui/input";

const USES = optionsOf({ billing: "Billing", shipping: "Shipping" });

function Repeated(props: {
  name: string;
  noun: string;
  blank: object;
  children: (at: string) => ReactNode;
}): ReactNode {
  const { name, noun, blank, children } = props;
  const { fields, append, remove } = useFieldArray({ name });
  return (
    <div className="space-y-3">
      {fields.map((field, index) => (
        <fieldset key={field.id} aria-label={`${noun} ${index + 1}`} className="flex gap-2 rounded-lg border p-3">
          <div className="grid min-w-0 flex-1 gap-3 sm:grid-cols-6">{children(`${name}.${index}`)}</div>
          <IconButton
            label={`Remove ${noun.toLowerCase()} ${index + 1}`}
            icon={Trash2}
            onClick={() => remove(index)}
            className="mt-6"
          />
        </fieldset>
      ))}
      <Button size="sm" icon={Plus} onClick={() => append(blank)}>
        Add {noun.toLowerCase()}
      </Button>
    </div>
  );
}

export function CustomerFields({ isNew }: { isNew: boolean }): ReactNode {
  const half = "sm:col-span-3";
  const third = "sm:col-span-2";
  return (
    <>
      <div className="grid gap-3 sm:grid-cols-4">
        <TextField name="name" label="Customer name" autoFocus={isNew} className="sm:col-span-2" />
        <TextField name="code" label="Code" placeholder={isNew ? "Automatic" : undefined} />
        <TextField name="taxNumber" label="Tax number" />
      </div>
      <Repeated name="contacts" noun="Contact" blank={{ name: "" }}>
        {(at) => (
          <>
            <TextField name={`${at}.name`} label="Contact name" className={half} />
            <TextField name={`${at}.title`} label="Job title" className={half} />
            <TextField name={`${at}.email`} label="Email" type="email" className={half} />
            <TextField name={`${at}.phone`} label="Phone" type="tel" className={half} />
          </>
        )}
      </Repeated>
      <Repeated name="addresses" noun="Address" blank={{ use: "billing" }}>
        {(at) => (
          <>
            <SelectField name={`${at}.use`} label="Used for" options={USES} className={third} />
            <TextField name={`${at}.street`} label="Street" className="sm:col-span-4" />
            <TextField name={`${at}.city`} label="City" className={third} />
            <TextField name={`${at}.region`} label="Region" />
            <TextField name={`${at}.postalCode`} label="Postal code" />
            <TextField name={`${at}.country`} label="Country" className={third} />
          </>
        )}
      </Repeated>
    </>
  );
}
