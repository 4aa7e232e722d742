"use client";

import type { ReactNode } from "react";
import { AvailabilityFields } from "@/components/catalog/availability-fields";
import { EntityEditor } from "@/components/catalog/entity-editor";
import { EntityPickerField } from "@/components/catalog/entity-picker";
import { AttributesField } from "@/components/forms/attributes-field";
import { RulesField } from "@/components/rules/rules-field";
import { NumberField, TextAreaField, TextField } from "@/components/ui/fields";
import { Card } from "@/components/ui/page";
import { Tabs } from "@/components/ui/tabs";
import type { OpenedEntity } from "@/lib/catalog/get-entity";
import { DEFAULT_TEMPLATE } from "@/lib/rules/outline";
import { LineTablesField } from "./line-tables-field";
import { OutputsField } from "./outputs-field";
import { UpfrontField } from "./upfront-field";

function GeneralFields(): ReactNode {
  return (
    <>
      <Card>
        <TextField name="name" label="Name" />
        <TextAreaField name="description" label="Description" rows={2} />
        <div className="grid gap-4 sm:grid-cols-3">
          <EntityPickerField
            kind="priceBook"
            name="priceBook"
            label="Price book"
            empty="The rep chooses"
            hint="A new quote starts with it."
          />
          <EntityPickerField
            kind="layout"
            layoutKind="quote"
            name="layout"
            label="Layout"
            empty="None"
            hint="The form on a quote's Details tab."
          />
          <NumberField
            name="closeAfterDays"
            label="Close after"
            suffix="days"
            placeholder="30"
            hint="A new quote is valid for this long."
          />
        </div>
      </Card>
      <Card title="Availability">
        <AvailabilityFields />
      </Card>
    </>
  );
}

const TABS = [
  { value: "general", label: "General", content: <GeneralFields /> },
  { value: "tables", label: "Line tables", content: <LineTablesField /> },
  { value: "attributes", label: "Attributes", content: <AttributesField /> },
  { value: "rules", label: "Rules", content: <RulesField /> },
  { value: "upfront", label: "Upfront", content: <UpfrontField /> },
  { value: "outputs", label: "Output columns", content: <OutputsField /> },
];

export function TemplateEditor({ opened }: { opened: OpenedEntity<"template"> }): ReactNode {
  return (
    <EntityEditor opened={opened} defaults={{ ...DEFAULT_TEMPLATE, name: "" }} className="max-w-4xl">
      <Tabs label="Parts of the template" tabs={TABS} />
    </EntityEditor>
  );
}
