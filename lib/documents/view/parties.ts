import type { Company } from "@/lib/company/company-schema";
import { type Address, billingAddress, type Contact } from "@/lib/customers/customer";
import type { Party } from "./quote-view";

/** Who a quote is from and for. A sent quote keeps a copy, so that later edits do not change what is signed. */
export interface Parties {
  company: Company;
  customer?: { name: string; code: string; taxNumber: string | null; addresses: Address[] };
  contact?: Contact;
  owner?: { name: string; email: string };
}

const present = (parts: (string | null | undefined)[]): string[] =>
  parts.filter((part): part is string => !!part?.trim());

export function addressLines(address: Address | undefined): string[] {
  const place = present([present([address?.city, address?.region]).join(", "), address?.postalCode]).join(" ");
  return present([address?.street, place, address?.country]);
}

const taxLine = (taxNumber: string | null | undefined): string => (taxNumber ? `Tax number ${taxNumber}` : "");

export function describeParties({
  company,
  customer,
  contact,
  owner,
}: Parties): Record<"seller" | "buyer" | "owner", Party> {
  return {
    seller: {
      name: company.name,
      lines: present([...(company.address ?? "").split(/\r?\n/), taxLine(company.taxNumber)]),
    },
    buyer: {
      name: customer?.name ?? "",
      lines: present([
        present([contact?.name, contact?.title]).join(", "),
        contact?.email,
        ...addressLines(customer && billingAddress(customer)),
        taxLine(customer?.taxNumber),
      ]),
    },
    owner: { name: owner?.name ?? "", lines: present([owner?.email]) },
  };
}
