"use client";

import type { ReactNode } from "react";
import { z } from "zod";
import { EntityPickerField } from "@/components/catalog/entity-picker";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { NumberField } from "@/components/ui/fields";
import { Form, FormActions, SubmitButton, useActionForm } from "@/components/ui/form";
import type { Rule } from "@/lib/engine/schema/rule";
import { name, percentage, positiveDecimal } from "@/lib/engine/schema/scalars";
import { type Answers, ruleFromStarter, type Starter } from "@/lib/rules/starters";
import { useOutline } from "./use-outline";

const ANSWERS = { product: name, other: name, quantity: positiveDecimal, percent: percentage };

interface Props {
  starter: Starter;
  onProduct: boolean;
  onWritten: (rule: Rule) => void;
  onClose: () => void;
}

/** Asks a starter's questions and writes its rule, which is then the admin's to change. */
export function StarterDialog({ starter, onProduct, onWritten, onClose }: Props): ReactNode {
  const products = useOutline()?.products;
  const questions = starter.questions.filter(({ onlyOnTemplate }) => !(onlyOnTemplate && onProduct));
  const nameOf = (code: string): string => products?.find((product) => product.code === code)?.name ?? code;
  const form = useActionForm({
    schema: z
      .object(Object.fromEntries(questions.map((question) => [question.name, ANSWERS[question.name]])))
      .refine(({ product, other }) => !other || other !== product, {
        path: ["other"],
        error: "Choose a different product.",
      }),
    defaultValues: Object.fromEntries(questions.map((question) => [question.name, question.default ?? ""])),
    action: async (answers) => ({
      ok: true,
      value: ruleFromStarter(starter, answers as Answers, { onProduct, nameOf }),
    }),
    onDone(rule: Rule) {
      onWritten(rule);
      onClose();
    },
  });
  const reach =
    onProduct && starter.scope === "configuration"
      ? " A product's rule looks only among that product's options; for the whole quote, put the rule on a quote template."
      : "";
  return (
    <Dialog size="sm" title={starter.title} description={starter.description + reach} onClose={onClose}>
      <Form form={form}>
        {questions.map(({ name, label }) =>
          name === "quantity" || name === "percent" ? (
            <NumberField key={name} name={name} label={label} suffix={name === "percent" ? "%" : undefined} />
          ) : (
            <EntityPickerField key={name} kind="product" name={name} label={label} />
          ),
        )}
        <FormActions>
          <Button onClick={onClose}>Cancel</Button>
          <SubmitButton>Write the rule</SubmitButton>
        </FormActions>
      </Form>
    </Dialog>
  );
}
