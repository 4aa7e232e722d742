import type { InputType } from "@/lib/engine/schema/layout";

export const INPUT_TYPE_LABELS: Record<InputType, string> = {
  text: "Text",
  longText: "Long text",
  number: "Number",
  currency: "Currency",
  percent: "Percent",
  date: "Date",
  checkbox: "Checkbox",
  picklist: "Picklist",
  multiPicklist: "Multi-picklist",
  email: "Email",
  computed: "Computed",
  compound: "Compound, such as an address",
};

export function hasChoices(type: InputType): boolean {
  return type === "picklist" || type === "multiPicklist";
}
