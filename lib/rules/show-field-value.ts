import { own } from "@/lib/engine/collections";
import { choiceKeyOf, isEmptyField } from "@/lib/engine/schema/field-checks";
import { type Attribute, compoundParts, type Layout, readChoice } from "@/lib/engine/schema/layout";
import { decimal, type FieldValue } from "@/lib/engine/schema/scalars";
import { isCalendarDate } from "@/lib/engine/terms/days";
import type { Format } from "@/lib/format/format";

export function isTicked(value: FieldValue | undefined): boolean {
  return ["true", "1"].includes(String(value));
}

export function pickedKeys(value: FieldValue | undefined): string[] {
  if (value === undefined || isEmptyField(value)) return [];
  return (Array.isArray(value) ? value : [value]).map(choiceKeyOf);
}

export function partValues(value: FieldValue | undefined): Record<string, FieldValue> {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? value : {};
}

/** An input's value as a person reads it; "" when it has none. A percent input holds points. */
export function showFieldValue(
  input: Attribute,
  value: FieldValue | undefined,
  format: Format,
  currency: string,
  layout?: Layout,
): string {
  if (isEmptyField(value)) return "";
  const number = decimal.safeParse(value).data;
  const text = String(value);
  switch (input.type) {
    case "number":
      return number ? format.number(number) : text;
    case "currency":
      return number ? format.money(number, currency) : text;
    case "percent":
      return number ? format.percent(number) : text;
    case "date":
      return isCalendarDate(text) ? format.date(text) : text;
    case "checkbox":
      return isTicked(value) ? "Yes" : "No";
    case "picklist":
    case "multiPicklist": {
      const labels = new Map(input.choices?.map(readChoice).map(({ key, label }) => [key, label]));
      return pickedKeys(value)
        .map((key) => labels.get(key) ?? key)
        .join(", ");
    }
    case "compound":
      return (compoundParts(input, layout) ?? [])
        .map((part) => showFieldValue(part, own(partValues(value), part.name), format, currency))
        .filter(Boolean)
        .join(", ");
    default:
      return text;
  }
}
