"use client";

import type { ReactNode } from "react";
import { FieldRow, ItemList } from "@/components/forms/item-list";
import { NamingFields } from "@/components/forms/naming-fields";
import { useItemList } from "@/components/forms/use-item-list";
import { FormulaField } from "@/components/rules/formula-field";
import { type Layout, labelOf } from "@/lib/engine/schema/layout";
import { AddButton, type BuilderProps } from "./tabs-field";

export function ButtonsField({ site }: BuilderProps): ReactNode {
  const list = useItemList<Layout["actions"][number]>("actions");
  return (
    <div className="space-y-2">
      <p className="text-muted">
        A button fires the rules whose event is pressing it. Their products, discounts and approvals hold until the rep
        undoes it.
      </p>
      <ItemList
        list={list}
        label="Buttons"
        title={(action) => labelOf(action) || "New button"}
        summary={({ name }) => name}
      >
        {(prefix) => (
          <>
            <FieldRow>
              <NamingFields prefix={prefix} nameLabel="Name in rules" />
            </FieldRow>
            <FormulaField name={`${prefix}hiddenWhen`} label="Hide the button when" site={site} placeholder="Never" />
          </>
        )}
      </ItemList>
      <AddButton onClick={() => list.add({ name: "" })}>Add button</AddButton>
    </div>
  );
}
