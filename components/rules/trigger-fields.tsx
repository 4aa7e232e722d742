"use client";

import type { ReactNode } from "react";
import { useController } from "react-hook-form";
import { FieldRow } from "@/components/forms/item-list";
import { Field } from "@/components/ui/field";
import { SelectField } from "@/components/ui/fields";
import { optionsOf, Select } from "@/components/ui/input";
import { ruleSite, stageOf } from "@/lib/engine/rules/stages";
import { labelOf } from "@/lib/engine/schema/layout";
import { isProduct } from "@/lib/engine/variables/vocabulary";
import { PRODUCT_STAGE_LABELS, STAGE_LABELS, TRIGGER_LABELS } from "@/lib/rules/rule-words";
import type { RuleProps } from "./action-fields";
import { FormulaField } from "./formula-field";
import { useOutline } from "./use-outline";

// Outside pricing, rules run after prices or before them all, so a stage says only what a rule runs for.
const SUBJECT_LABELS = {
  quoteEnd: "The whole quote",
  lineItemTotal: "Each line",
  productGroupSubtotal: "Each line table",
};

function StageField({ prefix, rule, owner }: RuleProps): ReactNode {
  const { field } = useController({ name: `${prefix}triggerParams.stage` });
  const stage = stageOf(rule, owner);
  const all = isProduct(owner) ? PRODUCT_STAGE_LABELS : STAGE_LABELS;
  const usual = isProduct(owner) ? { quoteEnd: "Each line of this product" } : SUBJECT_LABELS;
  const labels = rule.scope === "pricing" ? all : { [stage]: all[stage], ...usual };
  return (
    <Field label="Runs for">
      {(control) => <Select {...field} {...control} value={stage} options={optionsOf(labels)} />}
    </Field>
  );
}

function ButtonField({ prefix, rule, owner }: RuleProps): ReactNode {
  const layouts = (useOutline()?.layouts ?? []).filter(
    ({ name, kind }) => name === owner.layout || (isProduct(owner) && kind === "quote"),
  );
  const buttons = layouts.flatMap(({ actions }) => actions.map((action) => [action.name, labelOf(action)]));
  const chosen = rule.triggerAction ? [[rule.triggerAction, rule.triggerAction]] : [];
  return (
    <SelectField
      name={`${prefix}triggerAction`}
      label="Button"
      empty="Choose…"
      options={optionsOf(Object.fromEntries([...chosen, ...buttons]))}
      hint={
        buttons.length === 0 && `Buttons come from a layout, and ${owner.name || "this one"} has none with buttons yet.`
      }
    />
  );
}

/** When a rule fires. */
export function TriggerFields(props: RuleProps): ReactNode {
  const { prefix, rule, owner } = props;
  return (
    <>
      <FieldRow>
        <StageField {...props} />
        <SelectField name={`${prefix}triggerType`} label="Event" options={optionsOf(TRIGGER_LABELS)} />
        {rule.triggerType === "action" && <ButtonField {...props} />}
      </FieldRow>
      <FormulaField
        name={`${prefix}triggerCondition`}
        label="Condition"
        site={ruleSite(rule, owner)}
        rows={2}
        placeholder="Always"
        hint={
          isProduct(owner)
            ? "Such as cpq_quantity >= 100. HAS_PROD and its kin look among this product's options."
            : 'Such as HAS_PROD("DESK") && QTY() > 10. Ctrl+Space lists what you can use.'
        }
      />
    </>
  );
}
