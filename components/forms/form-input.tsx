"use client";

import { type ReactNode, useRef, useState } from "react";
import { own } from "@/lib/engine/collections";
import { fieldFault, isEmptyField } from "@/lib/engine/schema/field-checks";
import { type Attribute, type CompoundPart, labelOf } from "@/lib/engine/schema/layout";
import type { FieldValue } from "@/lib/engine/schema/scalars";
import { partValues } from "@/lib/rules/show-field-value";
import { unreadNumber, ValueControl } from "./value-control";

interface Props {
  attribute: Attribute;
  parts?: CompoundPart[];
  value: FieldValue | undefined;
  currency: string;
  required: boolean;
  disabled?: boolean;
  onChange: (value: FieldValue) => unknown;
}

function faultOf(input: Attribute | CompoundPart, value: FieldValue | undefined): string | undefined {
  const fault = unreadNumber(input, value) === undefined ? fieldFault(input, value ?? null) : "must be a number";
  if (fault && input.type === "date") return "Finish the date, or empty it.";
  return fault && `${labelOf(input)} ${fault}.`;
}

/** One input of a form. What is typed stays here until it is sound and the form's state has caught up with it. */
export function FormInput({
  attribute,
  parts,
  value: stored,
  currency,
  required,
  disabled,
  onChange,
}: Props): ReactNode {
  const [draft, setDraft] = useState<{ value: FieldValue; judged: boolean }>();
  const sending = useRef<FieldValue>(undefined);
  const value = draft ? draft.value : stored;
  const errorOf = (input: Attribute | CompoundPart, shown: FieldValue | undefined): string | undefined =>
    draft?.judged ? faultOf(input, shown) : undefined;
  const onType = (typed: FieldValue): void => setDraft({ value: typed, judged: false });

  async function commit(meant: FieldValue): Promise<void> {
    const same = (other: FieldValue | undefined): boolean =>
      (isEmptyField(meant) && isEmptyField(other)) || JSON.stringify(meant) === JSON.stringify(other);
    const isSending = sending.current !== undefined;
    if (same(isSending ? sending.current : stored)) {
      if (!isSending) return setDraft(undefined);
      if (draft?.judged) return;
    }
    const mine = { value: meant, judged: true };
    setDraft(mine);
    if (parts ? parts.some((part) => faultOf(part, own(partValues(meant), part.name))) : faultOf(attribute, meant))
      return;
    sending.current = meant;
    await onChange(isEmptyField(meant) ? null : meant);
    if (sending.current === meant) sending.current = undefined;
    setDraft((now) => (now === mine ? undefined : now));
  }

  const label = labelOf(attribute);
  if (!parts) {
    return (
      <ValueControl
        {...{ label, value, currency, required, disabled, onType }}
        input={attribute}
        hint={attribute.help}
        error={errorOf(attribute, value)}
        className={attribute.type === "longText" ? "col-span-full" : attribute.type === "checkbox" ? "self-center" : ""}
        onCommit={commit}
      />
    );
  }
  const values = partValues(value);
  const withPart = (part: CompoundPart, changed: FieldValue): FieldValue =>
    Object.fromEntries(
      Object.entries({ ...values, [part.name]: changed }).filter(([, item]) => item !== "" && item !== null),
    );
  return (
    <fieldset className="col-span-full min-w-0 rounded-lg border px-3 pb-3">
      <legend className="px-1 font-medium text-[13px]">{label}</legend>
      {attribute.help && <p className="text-muted text-xs">{attribute.help}</p>}
      <div className="mt-1 grid @md:grid-cols-2 gap-3">
        {parts.map((part) => (
          <ValueControl
            key={part.name}
            {...{ currency, disabled }}
            input={part}
            label={labelOf(part)}
            value={own(values, part.name)}
            required={part.required && (required || !isEmptyField(value))}
            error={errorOf(part, own(values, part.name))}
            onType={(typed) => onType(withPart(part, typed))}
            onCommit={(meant) => commit(withPart(part, meant))}
          />
        ))}
      </div>
    </fieldset>
  );
}
