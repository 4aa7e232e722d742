import { z } from "zod";
import { attributeSchema } from "./layout";
import { ruleSchema } from "./rule";
import {
  availabilityShape,
  count,
  name,
  nonNegativeDecimal,
  percentage,
  positiveDecimal,
  shortText,
  text,
} from "./scalars";

export const RECURRENCES = [
  "oneTime",
  "perMinute",
  "hourly",
  "weekly",
  "biweekly",
  "semiMonthly",
  "monthly",
  "quarterly",
  "halfYearly",
  "yearly",
] as const;
export type Recurrence = (typeof RECURRENCES)[number];

export const chargeSchema = z.strictObject({
  type: name,
  recurrence: z.enum(RECURRENCES).default("oneTime"),
  defaultQuantity: nonNegativeDecimal.default("1"),
  minQuantity: nonNegativeDecimal.default("1"),
  defaultTerm: positiveDecimal.optional(),
  cascadeQuantity: z.boolean().default(false),
  cascadeTerm: z.boolean().default(false),
  optional: z.boolean().default(false),
  selectedByDefault: z.boolean().default(false),
});
export type Charge = z.output<typeof chargeSchema>;

/** A bundle's option group, or a template's line table. */
export const groupSchema = z.strictObject({
  name,
  label: shortText.optional(),
  description: text.optional(),
  min: count.default(0),
  max: count.optional(),
  options: z
    .array(z.strictObject({ product: name, default: z.boolean().default(false), required: z.boolean().default(false) }))
    .default([]),
  categories: z.array(name).default([]),
});
export type Group = z.output<typeof groupSchema>;

export const productSchema = z.strictObject({
  code: name,
  name,
  categories: z.array(name).default([]),
  family: shortText.optional(),
  description: text.optional(),
  /** The id of a stored file. */
  image: shortText.optional(),
  taxable: z.boolean().default(true),
  ...availabilityShape,
  quantity: z
    .strictObject({
      editable: z.boolean().default(true),
      min: nonNegativeDecimal.default("1"),
      max: nonNegativeDecimal.default("1000000"),
      step: positiveDecimal.default("1"),
      unit: shortText.optional(),
      multiplyByParent: z.boolean().default(false),
    })
    .prefault({}),
  discount: z
    .strictObject({
      allowed: z.boolean().default(true),
      unit: z.enum(["both", "percent", "amount"]).default("both"),
      percentMin: percentage.default("0"),
      percentMax: percentage.default("100"),
      amountMin: nonNegativeDecimal.default("0"),
      amountMax: nonNegativeDecimal.default("1000000"),
    })
    .prefault({}),
  charges: z
    .array(chargeSchema)
    .min(1, "A product needs at least one charge.")
    .prefault([{ type: "Standard Price" }]),
  groups: z.array(groupSchema).default([]),
  attributes: z.array(attributeSchema).default([]),
  layout: name.optional(),
  rules: z.array(ruleSchema).default([]),
});
export type Product = z.output<typeof productSchema>;
