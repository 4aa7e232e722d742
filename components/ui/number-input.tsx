"use client";

import { type ComponentProps, type ReactNode, useState } from "react";
import { numberToType, readTypedNumber } from "@/lib/format/typed-number";
import { cn } from "./cn";
import { Input } from "./input";
import { useFormat } from "./use-format";

// Marks text that is not yet a number, so that no schema can take a German "1.234" for decimal text.
const UNREAD = "?";

export function unreadText(value: string): string | undefined {
  return value.startsWith(UNREAD) ? value.slice(UNREAD.length) : undefined;
}

type Props = Omit<ComponentProps<"input">, "value" | "onChange"> & {
  value: string;
  /** Gives decimal text, "" when empty, or a value that `unreadText` recognises. */
  onChange: (value: string) => void;
  /** A unit, such as "%". */
  suffix?: string;
};

export function NumberInput({ value, onChange, onBlur, suffix, className, ...props }: Props): ReactNode {
  const { locale } = useFormat();
  const [typed, setTyped] = useState<{ text: string; value: string }>();
  function read(text: string): string {
    const number = readTypedNumber(text, locale);
    if (number.kind === "number") return number.value;
    return text.trim() === "" ? "" : UNREAD + text;
  }
  return (
    <span className="relative block">
      <Input
        inputMode="decimal"
        autoComplete="off"
        className={cn("text-right tabular-nums", className)}
        style={suffix ? { paddingRight: `${suffix.length + 2}ch` } : undefined}
        value={typed?.value === value ? typed.text : (unreadText(value) ?? numberToType(value, locale))}
        onChange={({ target }) => {
          setTyped({ text: target.value, value: read(target.value) });
          onChange(read(target.value));
        }}
        onBlur={(event) => {
          setTyped(undefined);
          onBlur?.(event);
        }}
        {...props}
      />
      {suffix && (
        <span className="pointer-events-none absolute inset-y-0 right-2.5 flex items-center text-muted">{suffix}</span>
      )}
    </span>
  );
}

/** Says that typed text is no number, or asks which number it is. */
export function NumberQuestion({ text, onAnswer }: { text: string; onAnswer: (value: string) => void }): ReactNode {
  const { locale } = useFormat();
  const number = readTypedNumber(text, locale);
  if (number.kind !== "ambiguous") return `“${text}” is not a number. Type it like ${numberToType("1234.5", locale)}.`;
  return (
    <span>
      Do you mean{" "}
      {number.readings.map((reading, index) => (
        <span key={reading}>
          {index > 0 && " or "}
          <button type="button" className="link font-medium" onClick={() => onAnswer(reading)}>
            {numberToType(reading, locale)}
          </button>
        </span>
      ))}
      ?
    </span>
  );
}
