"use client";

import type { ReactNode } from "react";
import { TextAreaField, TextField } from "@/components/ui/fields";
import { ImageField } from "@/components/ui/image-field";
import { Card } from "@/components/ui/page";
import type { OpenedEntity } from "@/lib/catalog/get-entity";
import { AvailabilityFields } from "./availability-fields";
import { EntityEditor } from "./entity-editor";
import { EntityPickerField } from "./entity-picker";

export function CategoryEditor({ opened }: { opened: OpenedEntity<"category"> }): ReactNode {
  return (
    <EntityEditor opened={opened} defaults={{ active: true }} className="max-w-3xl">
      <Card>
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField name="name" label="Name" autoFocus={!opened.record} />
          <EntityPickerField kind="category" name="parent" label="Parent category" empty="None" />
        </div>
        <TextAreaField name="description" label="Description" />
        <ImageField name="image" label="Image" />
      </Card>
      <Card title="Availability" description="A product can be quoted while one of its categories is available.">
        <AvailabilityFields />
      </Card>
    </EntityEditor>
  );
}
