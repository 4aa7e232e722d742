"use client";

import { type ReactNode, useRef } from "react";
import { useFormContext } from "react-hook-form";
import { ChoicesField } from "@/components/forms/choices-field";
import { inputSummary, TypeField } from "@/components/forms/input-fields";
import { FieldRow, ItemList } from "@/components/forms/item-list";
import { NamingFields } from "@/components/forms/naming-fields";
import { useItemList } from "@/components/forms/use-item-list";
import { CheckboxField, TextField } from "@/components/ui/fields";
import { valuesAt } from "@/lib/catalog/paths";
import { type CompoundPart, type Layout, labelOf } from "@/lib/engine/schema/layout";
import { hasChoices } from "@/lib/rules/input-words";
import { AddButton } from "./tabs-field";

const BLANK_PART: CompoundPart = { name: "", type: "text", required: false };
const partTitle = (part: CompoundPart): string => labelOf(part) || "New part";

function PartsField({ name }: { name: string }): ReactNode {
  const list = useItemList<CompoundPart>(name);
  return (
    <div className="space-y-2">
      <ItemList needsOne list={list} label="Parts" title={partTitle} summary={inputSummary}>
        {(prefix, part) => (
          <>
            <FieldRow>
              <NamingFields prefix={prefix} />
              <TypeField simple prefix={prefix} input={part} />
            </FieldRow>
            {hasChoices(part.type) && <ChoicesField name={`${prefix}choices`} />}
            <CheckboxField name={`${prefix}required`} label="Required once any part is filled in" />
          </>
        )}
      </ItemList>
      <AddButton onClick={() => list.add(BLANK_PART)}>Add part</AddButton>
    </div>
  );
}

/** The inputs made of a type follow its new name. */
function TypeNameField({ name, current }: { name: string; current: string }): ReactNode {
  const { getValues, setValue } = useFormContext();
  const users = useRef<string[]>([]);
  function findUsers(): void {
    const uses = valuesAt<string>(getValues(), "tabs.*.sections.*.inputs.*.compoundType");
    if (current) users.current = uses.filter(({ value }) => value === current).map(({ path }) => path);
  }
  function rename(to: string): void {
    for (const path of users.current) setValue(path, to);
  }
  return (
    <TextField
      name={name}
      label="Type name"
      autoFocus={!current}
      onFocus={findUsers}
      onInput={({ currentTarget }) => rename(currentTarget.value)}
    />
  );
}

export function TypesField(): ReactNode {
  const list = useItemList<Layout["types"][number]>("types");
  return (
    <div className="space-y-2">
      <p className="text-muted">
        A compound input has several parts, which formulas reach with a dot: ship_to.city. Address is built in.
      </p>
      <ItemList
        list={list}
        label="Compound types"
        title={({ name }) => name || "New type"}
        summary={({ parts }) => parts.map(partTitle).join(", ")}
      >
        {(prefix, { name }) => (
          <>
            <TypeNameField name={`${prefix}name`} current={name} />
            <PartsField name={`${prefix}parts`} />
          </>
        )}
      </ItemList>
      <AddButton onClick={() => list.add({ name: "", parts: [] })}>Add compound type</AddButton>
    </div>
  );
}
