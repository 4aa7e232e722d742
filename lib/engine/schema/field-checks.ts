import { z } from "zod";
import { own } from "../collections";
import { isCalendarDate } from "../terms/days";
import { type Attribute, type CompoundPart, labelOf, readChoice } from "./layout";
import { decimal, type FieldValue } from "./scalars";

const email = z.email();

function isRecord(value: FieldValue | undefined): value is Record<string, FieldValue> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isEmptyField(value: FieldValue | undefined): boolean {
  if (Array.isArray(value)) return value.length === 0;
  if (isRecord(value)) return Object.values(value).every(isEmptyField);
  return value === undefined || value === null || (typeof value === "string" && value.trim() === "");
}

/** The key of a picklist's value, which may be given as a key/value object or as its JSON. */
export function choiceKeyOf(value: FieldValue): string {
  if (isRecord(value)) return String(value.key);
  return (typeof value === "string" && /^\{\s*"key"\s*:\s*"?([^",]*)/.exec(value)?.[1]) || String(value);
}

/** Why an input cannot hold this value, in words that follow its label. */
export function fieldFault(
  input: Attribute | CompoundPart,
  value: FieldValue,
  parts?: CompoundPart[],
): string | undefined {
  if (isEmptyField(value)) return undefined;
  const keys = input.choices?.map((choice) => readChoice(choice).key) ?? [];
  const unlessChoices = (picked: FieldValue[]): string | undefined =>
    keys.length === 0 || picked.every((item) => keys.includes(choiceKeyOf(item)))
      ? undefined
      : `must be one of: ${keys.join(", ")}`;
  switch (input.type) {
    case "number":
    case "currency":
    case "percent":
      return decimal.safeParse(value).success ? undefined : "must be a number";
    case "date":
      return typeof value === "string" && isCalendarDate(value)
        ? undefined
        : "must be a real date, written as YYYY-MM-DD";
    case "checkbox":
      return ["true", "false", "0", "1"].includes(String(value)) ? undefined : "must be true or false";
    case "email":
      return email.safeParse(value).success ? undefined : "must be an email address";
    case "picklist":
      return Array.isArray(value) ? "must be one choice" : unlessChoices([value]);
    case "multiPicklist":
      return unlessChoices(Array.isArray(value) ? value : [value]);
    case "compound":
      return isRecord(value) ? partFault(value, parts ?? []) : "must be given in parts";
    default:
      return undefined;
  }
}

function partFault(value: Record<string, FieldValue>, parts: CompoundPart[]): string | undefined {
  for (const part of parts) {
    const fault = fieldFault(part, own(value, part.name) ?? null);
    if (fault) return `has a part, ${labelOf(part)}, that ${fault}`;
  }
  return undefined;
}

export function missingParts(value: FieldValue | undefined, parts: CompoundPart[] = []): CompoundPart[] {
  return isRecord(value) ? parts.filter((part) => part.required && isEmptyField(own(value, part.name))) : [];
}
