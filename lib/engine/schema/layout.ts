import { z } from "zod";
import { availabilityShape, fieldValue, formula, name, shortText, text } from "./scalars";

const SIMPLE_INPUT_TYPES = [
  "text",
  "longText",
  "number",
  "currency",
  "percent",
  "date",
  "checkbox",
  "picklist",
  "multiPicklist",
  "email",
] as const;
const INPUT_TYPES = [...SIMPLE_INPUT_TYPES, "computed", "compound"] as const;
export type InputType = (typeof INPUT_TYPES)[number];

const choiceKey = z.union([shortText, z.number()]);
const choiceSchema = z.union([choiceKey, z.strictObject({ key: choiceKey, value: shortText })]);
export type Choice = z.output<typeof choiceSchema>;

const partSchema = z.strictObject({
  name,
  label: shortText.optional(),
  type: z.enum(SIMPLE_INPUT_TYPES),
  required: z.boolean().default(false),
  choices: z.array(choiceSchema).optional(),
});
export type CompoundPart = z.output<typeof partSchema>;

/** An input of a product or a quote, and a variable of the same name in formulas. */
export const attributeSchema = z.strictObject({
  ...partSchema.shape,
  type: z.enum(INPUT_TYPES),
  help: text.optional(),
  default: fieldValue.optional(),
  /** For a compound input: one of its layout's types. */
  compoundType: name.optional(),
  hiddenWhen: formula.optional(),
  requiredWhen: formula.optional(),
  /** A computed input's value; on any other input, its value until someone types one. */
  valueFormula: formula.optional(),
});
export type Attribute = z.output<typeof attributeSchema>;

const sectionSchema = z.strictObject({
  label: shortText.optional(),
  hiddenWhen: formula.optional(),
  inputs: z.array(attributeSchema).default([]),
});

export const layoutSchema = z.strictObject({
  name,
  kind: z.enum(["product", "quote"]),
  description: text.optional(),
  types: z.array(z.strictObject({ name, parts: z.array(partSchema).min(1) })).default([]),
  tabs: z
    .array(
      z.strictObject({ label: name, hiddenWhen: formula.optional(), sections: z.array(sectionSchema).default([]) }),
    )
    .default([]),
  /** Buttons. Each fires the `action` rules whose `triggerAction` is its name. */
  actions: z.array(z.strictObject({ name, label: shortText.optional(), hiddenWhen: formula.optional() })).default([]),
  /** Inputs of a quote layout that the quote list shows as columns. */
  listColumns: z.array(name).default([]),
  ...availabilityShape,
});
export type Layout = z.output<typeof layoutSchema>;

/** The compound type that exists without being declared. */
export const ADDRESS_TYPE: Layout["types"][number] = {
  name: "address",
  parts: [
    { name: "street", label: "Street", type: "text", required: true },
    { name: "city", label: "City", type: "text", required: true },
    { name: "region", label: "State or region", type: "text", required: false },
    { name: "postal_code", label: "Postal code", type: "text", required: false },
    { name: "country", label: "Country", type: "text", required: false },
  ],
};

export function compoundParts(attribute: Attribute, layout: Layout | undefined): CompoundPart[] | undefined {
  if (attribute.type !== "compound") return undefined;
  return [...(layout?.types ?? []), ADDRESS_TYPE].find((type) => type.name === attribute.compoundType)?.parts;
}

export function readChoice(choice: Choice): { key: string; label: string } {
  return typeof choice === "object"
    ? { key: String(choice.key), label: choice.value }
    : { key: String(choice), label: String(choice) };
}

/** What a person sees for something that has a name and perhaps a label: "line_items" reads "Line items". */
export function labelOf({ name, label }: { name: string; label?: string }): string {
  return label || name.replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase());
}
