"use client";

import { X } from "lucide-react";
import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useRef } from "react";
import { flushSync } from "react-dom";
import { useController } from "react-hook-form";
import { IconButton } from "@/components/ui/button";
import { Input } from "@/components/ui/input";
import type { Choice } from "@/lib/engine/schema/layout";
import { firstMessage } from "./use-item-list";

const partsOf = (choice: Choice): [label: string, key: string] =>
  typeof choice === "object" ? [choice.value, String(choice.key)] : [String(choice), ""];
const choiceOf = (label: string, key = ""): Choice => (key === "" ? label : { key, value: label });

/** A picklist's choices. The last row is always empty, ready for the next one. */
export function ChoicesField({ name }: { name: string }): ReactNode {
  const { field, fieldState } = useController({ name });
  const element = useRef<HTMLFieldSetElement>(null);
  const choices: Choice[] = field.value || [];
  const error = firstMessage(fieldState.error);
  const put = (index: number, ...given: Choice[]): void =>
    field.onChange(choices.toSpliced(index, 1, ...given).filter((choice) => choice !== ""));
  const focusRow = (index: number): void => element.current?.querySelectorAll("input")[index * 2]?.focus();

  function nextOnEnter(event: KeyboardEvent, index: number): void {
    if (event.key !== "Enter") return;
    event.preventDefault();
    focusRow(index + 1);
  }

  function pasteRows(event: ClipboardEvent, index: number): void {
    const lines = event.clipboardData.getData("text").trim().split(/\r?\n/);
    if (lines.length < 2) return;
    event.preventDefault();
    const pasted = lines.map((line) => line.split("\t").map((cell) => cell.trim()));
    flushSync(() => put(index, ...pasted.map(([label = "", key]) => choiceOf(label, key))));
    focusRow(index + lines.length);
  }

  return (
    <fieldset ref={element} data-field={name} className="min-w-0 space-y-1.5">
      <legend className="font-medium text-[13px]">Choices</legend>
      {[...choices, ""].map(partsOf).map(([label, key], index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a choice has no identity but its text, which is being typed
        <div key={index} className="flex items-center gap-1.5">
          <Input
            aria-label={`Choice ${index + 1}`}
            placeholder={index === choices.length ? "Type a choice, or paste a list" : undefined}
            value={label}
            onChange={({ target }) => field.onChange(choices.toSpliced(index, 1, choiceOf(target.value, key)))}
            onBlur={() => choices[index] === "" && put(index)}
            onKeyDown={(event) => nextOnEnter(event, index)}
            onPaste={(event) => pasteRows(event, index)}
          />
          <Input
            aria-label={`Key of choice ${index + 1}`}
            placeholder="Key (optional)"
            className="w-36 shrink-0"
            value={key}
            onChange={({ target }) => put(index, choiceOf(label, target.value))}
            onKeyDown={(event) => nextOnEnter(event, index)}
          />
          <IconButton
            size="sm"
            label={`Remove choice ${index + 1}`}
            icon={X}
            className={index === choices.length ? "invisible" : undefined}
            onClick={() => put(index)}
          />
        </div>
      ))}
      <p className={error ? "text-danger text-xs" : "text-muted text-xs"}>
        {error ?? "Formulas see a choice's key, or its text if it has none."}
      </p>
    </fieldset>
  );
}
