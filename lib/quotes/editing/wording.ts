import type { Discount } from "@/lib/engine/schema/cart";
import { PERIODS, type Period } from "@/lib/engine/terms/recurrence";
import { discountText } from "@/lib/format/words";
import type { Workspace } from "./workspace";

const FIELDS = {
  name: "name",
  description: "description",
  priceBook: "price book",
  startDate: "start date",
  endDate: "end date",
  taxes: "taxes",
  fields: "details",
  group: "line table",
  quantity: "quantity",
  term: "term",
  frequency: "frequency",
  discount: "discount",
  unitPrice: "unit price",
  location: "location",
  note: "note",
  optional: "optional mark",
  selected: "selection",
  charges: "charges",
  segments: "ramp",
};
type FieldName = keyof typeof FIELDS;

export function currencyOf({ catalog, header }: Workspace): string {
  return catalog.books.get(header.priceBook)?.source.currency ?? "XXX";
}

export function moneyText(workspace: Workspace, amount: string): string {
  return workspace.format.money(amount, currencyOf(workspace));
}

function valueText(workspace: Workspace, field: FieldName, value: unknown): string | undefined {
  const { format } = workspace;
  if (field === "discount") return discountText(value as Discount, format, currencyOf(workspace));
  if (typeof value !== "string" || field === "note" || field === "description" || field === "group") return undefined;
  if (field === "quantity" || field === "term") return format.number(value);
  if (field === "unitPrice") return moneyText(workspace, value);
  if (field === "startDate" || field === "endDate") return format.date(value);
  return field === "frequency" ? PERIODS[value as Period["recurrence"]].label.toLowerCase() : `“${value}”`;
}

/** "Set the quantity of Router to 70", for each of the changed fields. */
export function changesText(
  workspace: Workspace,
  subject: string,
  changes: Partial<Record<FieldName, unknown>>,
): string {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined) as [FieldName, unknown][];
  const sentences = given.map(([field, value]) => {
    if (field === "optional") return value ? `Made ${subject} optional` : `Included ${subject} in the totals`;
    const what = `the ${FIELDS[field]} of ${subject}`;
    if (value === null) return `Cleared ${what}`;
    const text = valueText(workspace, field, value);
    return text ? `Set ${what} to ${text}` : `Changed ${what}`;
  });
  return sentences.join("; ") || `Saved ${subject} unchanged`;
}
