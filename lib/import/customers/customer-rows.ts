import { name, shortText } from "@/lib/engine/schema/scalars";
import { emailSchema } from "@/lib/people/person";
import { CUSTOMER_FIELDS, type CustomerValues } from "../fields";
import { checkValue, type PlannedRow } from "../outcome";
import type { ReadRow } from "../read-rows";

export type CustomerRow = PlannedRow<CustomerValues>;

/** Checks each row by itself. Skipped rows are left out. */
export function customerRows(read: ReadRow<CustomerValues>[]): CustomerRow[] {
  return read
    .filter((row) => !row.skipped)
    .map((given) => {
      const { contactFirstName, contactLastName, ...values } = given.values;
      const row: CustomerRow = { ...given, values, changes: [] };
      const fullName = [contactFirstName, contactLastName].filter(Boolean).join(" ");
      if (fullName) values.contactName ??= fullName;
      if (values.contactEmail) values.contactEmail = values.contactEmail.toLowerCase().replace(/^mailto:/, "");
      if (!values.code && !values.name && row.faults.length === 0)
        row.faults.push("It has neither a company nor a code.");
      for (const [field, value] of Object.entries(values)) {
        const schema = field === "contactEmail" ? emailSchema : field === "name" ? name : shortText;
        checkValue(row, CUSTOMER_FIELDS[field as keyof CustomerValues].label, schema, value);
      }
      return row;
    });
}
