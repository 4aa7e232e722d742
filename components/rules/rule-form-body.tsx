"use client";

import type { ReactNode } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { optionSource } from "@/components/catalog/entity-picker";
import { FieldRow } from "@/components/forms/item-list";
import { PickerField, SelectField } from "@/components/ui/fields";
import { optionsOf } from "@/components/ui/input";
import { Card } from "@/components/ui/page";
import type { Rule } from "@/lib/engine/schema/rule";
import { DEFAULT_TEMPLATE, ownerFrom } from "@/lib/rules/outline";
import type { OwnerKey } from "@/lib/rules/rule-address";
import type { RuleKey } from "@/lib/rules/stored-rule";
import { RuleFields } from "./rule-fields";
import { StarterCards } from "./starter-cards";
import { TryRule } from "./try-rule";
import { useOutline } from "./use-outline";

const OWNER_KINDS = optionsOf({ template: "Every quote of a template", product: "Every line of one product" });

interface Props {
  saved?: RuleKey;
  /** Offers the starters, which hand their rule to this. */
  onStarter?: (rule: Rule, owner: OwnerKey) => void;
}

/** A rule on its own, with the choice of whose it is. */
export function RuleFormBody({ saved, onStarter }: Props): ReactNode {
  const { setValue, getValues } = useFormContext();
  useWatch();
  const { owner: chosen, ...rule } = getValues() as Rule & { owner: OwnerKey };
  const catalog = useOutline();
  const templates = catalog?.templates.length ? catalog.templates : [DEFAULT_TEMPLATE];
  const onProduct = chosen.kind === "product";
  const owner = onProduct
    ? (catalog?.products.find(({ code }) => code === chosen.key) ?? ownerFrom({ code: chosen.key, name: chosen.key }))
    : (templates.find(({ name }) => name === chosen.key) ?? DEFAULT_TEMPLATE);
  function changeKind(kind: string): void {
    setValue("owner.key", kind === "template" ? templates[0]?.name : "");
  }
  return (
    <>
      {onStarter && <StarterCards onProduct={onProduct} onWritten={(written) => onStarter(written, chosen)} />}
      <div className="grid items-start gap-4 xl:grid-cols-[minmax(0,8fr)_minmax(0,5fr)]">
        <Card className="@container">
          <FieldRow>
            <SelectField
              name="owner.kind"
              label="Applies to"
              options={OWNER_KINDS}
              onInput={({ currentTarget }) => changeKind(currentTarget.value)}
            />
            <PickerField
              key={chosen.kind}
              name="owner.key"
              label={onProduct ? "Product" : "Quote template"}
              {...(onProduct
                ? { ...optionSource("product"), valueLabel: owner.name }
                : { options: templates.map(({ name }) => ({ value: name, label: name })) })}
            />
          </FieldRow>
          <RuleFields anyScope prefix="" rule={rule} owner={owner} />
        </Card>
        <Card className="xl:sticky xl:top-4">
          <TryRule
            trial={{
              owner: chosen,
              rule,
              replaces: saved?.kind === chosen.kind && saved.key === chosen.key ? saved : undefined,
            }}
          />
        </Card>
      </div>
    </>
  );
}
