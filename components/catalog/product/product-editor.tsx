"use client";

import type { ReactNode } from "react";
import { AttributesField } from "@/components/forms/attributes-field";
import { RulesField } from "@/components/rules/rules-field";
import { RulesMentioning } from "@/components/rules/rules-mentioning";
import { Tabs } from "@/components/ui/tabs";
import type { OpenedEntity } from "@/lib/catalog/get-entity";
import type { PriceBook } from "@/lib/engine/schema/catalog";
import { EntityEditor } from "../entity-editor";
import { GeneralSection, QuotableNotice } from "./general-section";
import { GroupsCard } from "./groups-card";
import { LayoutCard, QuantityCard } from "./limits-cards";
import { PricingSection } from "./pricing-section";
import { newProductForm, productFromForm, productToForm } from "./product-form";

export function ProductEditor({ opened, books }: { opened: OpenedEntity<"product">; books: PriceBook[] }): ReactNode {
  const configuration = (
    <>
      <QuantityCard />
      <GroupsCard books={books} />
      <AttributesField />
      <LayoutCard />
      <RulesField scope="configuration" />
    </>
  );
  return (
    <EntityEditor
      opened={opened}
      defaults={newProductForm(books[0]?.name)}
      toForm={productToForm}
      fromForm={productFromForm}
      className="max-w-5xl"
    >
      <QuotableNotice />
      <Tabs
        label="Sections"
        tabs={[
          { value: "general", label: "General", content: <GeneralSection /> },
          { value: "configuration", label: "Configuration", content: configuration },
          { value: "pricing", label: "Pricing", content: <PricingSection books={books} /> },
          { value: "approval", label: "Approval", content: <RulesField scope="approval" /> },
          ...(opened.record
            ? [{ value: "mentions", label: "Mentioned in", content: <RulesMentioning code={opened.record.key} /> }]
            : []),
        ]}
      />
    </EntityEditor>
  );
}
