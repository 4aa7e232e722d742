import { z } from "zod";
import * as scalars from "@/lib/engine/schema/scalars";

export type JsonSchema = z.core.JSONSchema.JSONSchema;

const UNSIGNED = "(\\d+(\\.\\d+)?|\\.\\d+)$";
const decimalOf = (description: string, more: JsonSchema): JsonSchema => ({
  description: `${description} Write it as text, such as "12.50", to keep every digit.`,
  pattern: `^${UNSIGNED}`,
  ...more,
});

/** These are checked by code, which JSON Schema cannot read, so what it can say of them is added here. */
const SCALARS: Record<string, [z.ZodType, JsonSchema]> = {
  Decimal: [scalars.decimal, decimalOf("A decimal number.", { pattern: `^-?${UNSIGNED}` })],
  NonNegativeDecimal: [scalars.nonNegativeDecimal, decimalOf("A decimal number, 0 or more.", { minimum: 0 })],
  PositiveDecimal: [scalars.positiveDecimal, decimalOf("A decimal number above 0.", { exclusiveMinimum: 0 })],
  Percentage: [scalars.percentage, decimalOf("Percentage points, from 0 to 100.", { minimum: 0, maximum: 100 })],
  Date: [scalars.date, { description: "A day, as YYYY-MM-DD.", pattern: "^\\d{4}-\\d{2}-\\d{2}$" }],
  FieldValue: [
    scalars.fieldValue,
    { description: "What an input holds: a plain value, several, or a compound's parts." },
  ],
};

/** Definitions for these schemas as a file or a request gives them. Each refers to the others at `base` plus a name. */
export function jsonSchemas(named: Record<string, z.ZodType>, base: string): Record<string, JsonSchema> {
  const registry = z.registry<{ id: string }>();
  for (const [id, [schema]] of Object.entries(SCALARS)) registry.add(schema, { id });
  for (const [id, schema] of Object.entries(named)) registry.add(schema, { id });
  const { schemas } = z.toJSONSchema(registry, { io: "input", uri: (id) => base + id });
  return Object.fromEntries(
    Object.entries(schemas).map(([id, { $schema: _dialect, $id: _id, ...schema }]) => [
      id,
      { ...schema, ...SCALARS[id]?.[1] },
    ]),
  );
}
