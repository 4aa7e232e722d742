"use client";

import type { ReactNode } from "react";
import { useFormContext } from "react-hook-form";
import { AvailabilityFields } from "@/components/catalog/availability-fields";
import { EntityPickerField } from "@/components/catalog/entity-picker";
import { FieldRow } from "@/components/forms/item-list";
import { MoreFields } from "@/components/forms/more-fields";
import { useReplaceValue } from "@/components/forms/use-item-list";
import { Field } from "@/components/ui/field";
import { CheckboxField, NumberField, TextField } from "@/components/ui/fields";
import { withoutBlanks } from "@/components/ui/form";
import { Select } from "@/components/ui/input";
import { changesProducts } from "@/lib/engine/rules/stages";
import { type ActionType, RULE_SCOPES, type Rule, type RuleScope } from "@/lib/engine/schema/rule";
import { ACTION_LABELS, SCOPE_ACTIONS, SCOPE_LABELS } from "@/lib/rules/rule-words";
import { blankParams } from "@/lib/rules/starters";
import { ActionFields, type RuleProps } from "./action-fields";
import { TriggerFields } from "./trigger-fields";

// Every key is emptied by name, since the form keeps the value of a field that is no longer shown.
const blanked = (values: object): object => Object.fromEntries(Object.keys(values).map((key) => [key, ""]));

function ActionChoice({ prefix, rule, anyScope }: RuleProps & { anyScope?: boolean }): ReactNode {
  const { setValue } = useFormContext();
  const replace = useReplaceValue();
  function change(scope: RuleScope, actionType: ActionType): void {
    const { message, product, group } = rule.actionParams;
    const kept = changesProducts({ ...rule, actionType })
      ? { product, group }
      : ["addDiscount", "needsApproval"].includes(actionType)
        ? {}
        : { message };
    if (actionType !== rule.actionType) {
      replace(`${prefix}actionParams`, {
        ...blanked(rule.actionParams),
        ...blankParams(actionType),
        ...(withoutBlanks(kept) as object),
      });
      if (rule.triggerParams?.watchedInputs) setValue(`${prefix}triggerParams.watchedInputs`, "");
    }
    setValue(`${prefix}scope`, scope, { shouldDirty: true });
    setValue(`${prefix}actionType`, actionType, { shouldDirty: true });
  }
  const actions = [...new Set([...SCOPE_ACTIONS[rule.scope], rule.actionType])];
  return (
    <>
      {anyScope && (
        <Field label="Kind of rule">
          {(control) => (
            <Select
              {...control}
              name={`${prefix}scope`}
              value={rule.scope}
              options={RULE_SCOPES.map((value) => ({ value, label: SCOPE_LABELS[value] }))}
              onChange={({ target }) => change(target.value as RuleScope, SCOPE_ACTIONS[target.value as RuleScope][0])}
            />
          )}
        </Field>
      )}
      <Field label="Action">
        {(control) => (
          <Select
            {...control}
            name={`${prefix}actionType`}
            value={rule.actionType}
            options={actions.map((value) => ({ value, label: ACTION_LABELS[value] }))}
            onChange={({ target }) => change(rule.scope, target.value as ActionType)}
          />
        )}
      </Field>
    </>
  );
}

const MORE = [
  "description",
  "triggerOrder",
  "triggerParams.priceBook",
  "effectiveDate",
  "expirationDate",
  "acl",
  "active",
];

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="grid @2xl:grid-cols-[3.5rem_1fr] gap-2 border-t pt-4">
      <div className="font-semibold text-accent">{title}</div>
      <div className="@container min-w-0 space-y-4">{children}</div>
    </div>
  );
}

/** All of a rule's fields. `anyScope` lets its scope be changed too. */
export function RuleFields({ anyScope, ...given }: RuleProps & { anyScope?: boolean }): ReactNode {
  const rule = withoutBlanks(given.rule) as Rule;
  const props = { ...given, rule };
  const { prefix } = props;
  const isLimited = rule.effectiveDate ?? rule.expirationDate ?? rule.acl ?? rule.triggerParams?.priceBook;
  return (
    <>
      <FieldRow>
        <TextField name={`${prefix}name`} label="Rule name" autoFocus={!rule.name && !anyScope} />
        <ActionChoice {...props} anyScope={anyScope} />
      </FieldRow>
      <Part title="When">
        <TriggerFields {...props} />
      </Part>
      <Part title="Then">
        <ActionFields key={rule.actionType} {...props} />
        <CheckboxField
          name={`${prefix}triggerStop`}
          label="Skip later rules once this one fires"
          hint="Only those of the same kind and stage, for the same line, line table or quote."
        />
      </Part>
      <div className="border-t pt-4">
        <MoreFields
          label="Order, price book, dates and roles"
          fields={MORE.map((key) => prefix + key)}
          inUse={Boolean(isLimited ?? rule.description) || !rule.active}
        >
          <FieldRow>
            <NumberField name={`${prefix}triggerOrder`} label="Order" hint="Lower numbers run first." />
            <EntityPickerField
              kind="priceBook"
              name={`${prefix}triggerParams.priceBook`}
              label="Only in price book"
              empty="Any"
            />
          </FieldRow>
          <AvailabilityFields prefix={prefix} />
          <TextField name={`${prefix}description`} label="Notes" hint="For admins only." />
        </MoreFields>
      </div>
    </>
  );
}
