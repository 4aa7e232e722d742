"use client";

import type { KeyboardEvent, ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { type ControlProps, Field, type FieldLook } from "@/components/ui/field";
import { Checkbox, Input, Select, Textarea } from "@/components/ui/input";
import { NumberInput, NumberQuestion, unreadText } from "@/components/ui/number-input";
import { MultiPicker } from "@/components/ui/picker";
import { LIMITS } from "@/lib/engine/limits";
import { type Attribute, readChoice } from "@/lib/engine/schema/layout";
import type { FieldValue } from "@/lib/engine/schema/scalars";
import { isTicked, pickedKeys } from "@/lib/rules/show-field-value";

interface Props extends FieldLook {
  input: Pick<Attribute, "type" | "choices">;
  value: FieldValue | undefined;
  currency?: string;
  error?: string;
  required?: boolean;
  disabled?: boolean;
  /** Called with each keystroke. */
  onType: (value: FieldValue) => void;
  /** Called once a value is meant: on a choice, on Enter, on leaving the field. */
  onCommit: (value: FieldValue) => void;
}

const NUMBER_TYPES = ["number", "currency", "percent"];
const REQUIRED_MARK = "[&_label]:after:ml-0.5 [&_label]:after:text-danger [&_label]:after:content-['*'/'']";

/** The text of a number input that is not yet a number. */
export function unreadNumber({ type }: Pick<Attribute, "type">, value: FieldValue | undefined): string | undefined {
  return NUMBER_TYPES.includes(type) ? unreadText(String(value)) : undefined;
}

/** A half-typed date reads as empty, so it is passed on as this, which is no date, lest it empty the input. */
const UNFINISHED_DATE = "unfinished";

function DateInput(props: ControlProps & Pick<Props, "onType" | "onCommit"> & { value: string }): ReactNode {
  const { value, onType, onCommit, ...control } = props;
  const read = (box: HTMLInputElement): string => (box.validity.badInput ? UNFINISHED_DATE : box.value);
  return (
    <Input
      {...control}
      type="date"
      value={value === UNFINISHED_DATE ? "" : value}
      // A pick from the calendar leaves the focus here, so a whole date counts at once.
      onChange={({ target }) => (target.value >= LIMITS.earliestDate ? onCommit : onType)(read(target))}
      onBlur={({ target }) => onCommit(read(target))}
    />
  );
}

/** The labelled control for one value of any simple type. */
export function ValueControl(props: Props): ReactNode {
  const { input, value = null, currency, error, required, disabled, onType, onCommit, className, ...look } = props;
  const { type } = input;
  const text = String(value ?? "");
  const unread = unreadNumber(input, value);
  const options = (input.choices ?? []).map(readChoice).map(({ key, label }) => ({ value: key, label }));
  const typing = {
    value: text,
    onBlur: () => onCommit(value),
    onKeyDown(event: KeyboardEvent): void {
      if (event.key !== "Enter" || type === "longText") return;
      event.preventDefault();
      onCommit(value);
    },
  };
  const onChange = ({ target }: { target: { value: string } }): void => onType(target.value);
  return (
    <Field
      {...look}
      inline={type === "checkbox"}
      className={cn(className, required && REQUIRED_MARK)}
      error={unread === undefined ? error : <NumberQuestion text={unread} onAnswer={onCommit} />}
    >
      {(labelled) => {
        const control = { ...labelled, disabled, "aria-required": required || undefined };
        if (type === "computed")
          return (
            <output {...labelled} className="wrap-anywhere block min-h-8 rounded-md bg-subtle px-2.5 py-1.5">
              {text || "–"}
            </output>
          );
        if (type === "checkbox")
          return (
            <Checkbox {...control} checked={isTicked(value)} onChange={({ target }) => onCommit(target.checked)} />
          );
        if (type === "multiPicklist")
          return <MultiPicker {...control} options={options} value={pickedKeys(value)} onChange={onCommit} />;
        if (type === "picklist" && options.length > 0)
          return (
            <Select
              {...control}
              empty="Choose…"
              options={options}
              value={pickedKeys(value)[0] ?? ""}
              onChange={({ target }) => onCommit(target.value)}
            />
          );
        if (type === "longText") return <Textarea {...control} {...typing} onChange={onChange} />;
        if (NUMBER_TYPES.includes(type)) {
          const suffix = type === "percent" ? "%" : type === "currency" ? currency : undefined;
          return <NumberInput {...control} {...typing} suffix={suffix} onChange={onType} />;
        }
        if (type === "date") return <DateInput {...control} value={text} onType={onType} onCommit={onCommit} />;
        return <Input {...control} {...typing} type={type === "email" ? "email" : "text"} onChange={onChange} />;
      }}
    </Field>
  );
}
