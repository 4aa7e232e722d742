"use client";

import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useFormOwner, useLayoutOf } from "@/components/rules/use-outline";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/page";
import type { Attribute } from "@/lib/engine/schema/layout";
import { isProduct, siteOf } from "@/lib/engine/variables/vocabulary";
import { BLANK_INPUT, InputFields, inputSummary, inputTitle } from "./input-fields";
import { ItemList } from "./item-list";
import { useItemList } from "./use-item-list";

/** The `attributes` of the product or template in the enclosing form. */
export function AttributesField(): ReactNode {
  const list = useItemList<Attribute>("attributes");
  const owner = useFormOwner();
  const layout = useLayoutOf(owner);
  return (
    <Card
      title="Attributes"
      description={`Inputs that a rep fills in on ${isProduct(owner) ? "each line" : "the quote"}. Each is a variable in rules and documents.`}
      actions={
        <Button icon={Plus} onClick={() => list.add(BLANK_INPUT)}>
          Add attribute
        </Button>
      }
    >
      <ItemList
        list={list}
        label="Attributes"
        title={inputTitle}
        summary={inputSummary}
        empty="None yet. For tabs, sections and buttons, use a layout."
      >
        {(prefix, input) => <InputFields prefix={prefix} input={input} site={siteOf(owner)} types={layout?.types} />}
      </ItemList>
    </Card>
  );
}
