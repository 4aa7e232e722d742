"use client";

import { type ReactNode, useState } from "react";
import { Field, type FieldLook } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import type { Doubt, Reading } from "./typed-values";

export function DoubtText({ doubt, choices = [], onChoose }: Doubt & { onChoose: (text: string) => void }): ReactNode {
  return (
    <span role="alert">
      {doubt}
      {choices.map((choice) => (
        <button key={choice} type="button" className="link ml-2 font-medium" onClick={() => onChoose(choice)}>
          {choice}
        </button>
      ))}
    </span>
  );
}

interface Props<Value> extends FieldLook {
  /** The stored value, as text to edit. */
  text: string;
  placeholder?: string;
  disabled?: boolean;
  read: (text: string) => Reading<Value>;
  /** May give, later, the reason why the value was refused. The text then stays. */
  onCommit: (value: Value) => Promise<string | undefined> | undefined;
}

/** A figure that takes effect on Enter or on leaving it, and asks when what was typed is unclear. */
export function TypedField<Value>({ text, placeholder, disabled, read, onCommit, ...look }: Props<Value>): ReactNode {
  const [typed, setTyped] = useState<{ text: string; sent?: boolean } & Partial<Doubt>>();
  async function commit(given: string): Promise<void> {
    const reading = read(given);
    if ("doubt" in reading) return setTyped({ text: given, ...reading });
    const sent = { text: given, sent: true };
    setTyped(sent);
    const doubt = given === text ? undefined : await onCommit(reading.value);
    setTyped((current) => (current !== sent ? current : doubt ? { text: given, doubt } : undefined));
  }
  const error = typed?.doubt && <DoubtText doubt={typed.doubt} choices={typed.choices} onChoose={commit} />;
  return (
    <Field {...look} error={error}>
      {(control) => (
        <Input
          {...control}
          inputMode="decimal"
          autoComplete="off"
          className="text-right tabular-nums"
          placeholder={placeholder}
          disabled={disabled}
          value={typed?.text ?? text}
          onChange={({ target }) => setTyped({ text: target.value })}
          onBlur={() => typed && !typed.sent && !typed.doubt && commit(typed.text)}
          onKeyDown={(event) => {
            if (event.key === "Enter" && typed && !typed.sent) void commit(typed.text);
          }}
        />
      )}
    </Field>
  );
}
