import type { CustomerRecord } from "@/lib/import/customers/plan-customers";
import { CUSTOMER_FIELDS } from "@/lib/import/fields";
import { ADDRESS_WORDS } from "@/lib/import/values/words";
import { type FieldRow, fieldSheet } from "./field-sheet";
import type { SheetCell } from "./write-sheet";

function customerRows({
  code,
  name,
  taxNumber,
  contacts,
  addresses,
}: CustomerRecord): FieldRow<keyof typeof CUSTOMER_FIELDS>[] {
  return Array.from({ length: Math.max(1, contacts.length, addresses.length) }, (_, index) => {
    const contact = contacts[index];
    const { use, ...address } = addresses[index] ?? {};
    return {
      code,
      name,
      taxNumber,
      contactName: contact?.name,
      contactEmail: contact?.email,
      contactPhone: contact?.phone,
      contactTitle: contact?.title,
      addressUse: use && ADDRESS_WORDS[use][0],
      ...address,
    };
  });
}

/** A customer takes as many rows as it has contacts or addresses. */
export function customerSheet(customers: CustomerRecord[]): SheetCell[][] {
  const always = ["code", "name", "contactName", "contactEmail", "street", "city", "postalCode", "country"];
  return fieldSheet(CUSTOMER_FIELDS, customers.flatMap(customerRows), always);
}
