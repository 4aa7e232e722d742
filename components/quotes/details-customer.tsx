"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { setQuoteCustomerAction } from "@/app/(app)/quotes/actions";
import { AddressLines } from "@/components/customers/address-lines";
import { CustomerDialog } from "@/components/customers/customer-dialog";
import { CustomerPicker } from "@/components/customers/customer-picker";
import { useQuote } from "@/components/quote/use-quote";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/input";
import { Card } from "@/components/ui/page";
import { useAction } from "@/components/ui/use-action";
import { billingAddress, type Contact } from "@/lib/customers/customer";
import type { Customer } from "@/lib/customers/save-customer";
import type { QuoteDetails } from "@/lib/quotes/get-quote-details";
import { useQuoteChange } from "./use-when-saved";

/** The quote keeps a copy of its contact, which the customer's record may no longer match. */
const KEPT = "kept";
const words = ({ name, email }: Contact): string => (email ? `${name} · ${email}` : name);

export function CustomerDetails({ details: { customer, contact } }: { details: QuoteDetails }): ReactNode {
  const quote = useQuote();
  const router = useRouter();
  const change = useQuoteChange();
  const [editing, setEditing] = useState(false);
  const choose = useAction((choice: { customerId: string | null; contact?: number | null }) =>
    change((target) => setQuoteCustomerAction({ ...target, ...choice })),
  );
  const contacts = customer?.contacts ?? [];
  const place = contact ? contacts.findIndex((other) => words(other) === words(contact)) : undefined;
  const options = contacts.map((other, index) => ({ value: String(index), label: words(other) }));
  if (contact && place === -1) options.unshift({ value: KEPT, label: words(contact) });
  const address = customer && billingAddress(customer);

  function takeContactOf(saved: Customer): void {
    const found = saved.contacts.findIndex(({ name }) => name === (contact?.name ?? name));
    // An edit of the quote would undo its approval, so make one only if its contact is to change.
    if (JSON.stringify(saved.contacts[Math.max(found, 0)] ?? null) === JSON.stringify(contact)) router.refresh();
    else void choose.run({ customerId: saved.id, contact: found < 0 ? undefined : found });
  }
  const edit = customer && quote.editable && (
    <Button size="sm" onClick={() => setEditing(true)}>
      Edit details
    </Button>
  );
  return (
    <Card title="Sold to" actions={edit}>
      <Field label="Customer">
        {(control) => (
          <CustomerPicker
            value={quote.customer?.id ?? ""}
            valueLabel={quote.customer?.name}
            disabled={!quote.editable || quote.kind !== "new"}
            onChange={(id) => id !== (quote.customer?.id ?? "") && choose.run({ customerId: id || null })}
            {...control}
          />
        )}
      </Field>
      {quote.customer && (
        <Field label="Contact" hint="The person the quote is addressed to.">
          {(control) => (
            <Select
              value={place === -1 ? KEPT : String(place ?? "")}
              empty="Nobody"
              options={options}
              disabled={!quote.editable}
              onChange={({ target: { value } }) =>
                choose.run({ customerId: customer?.id ?? null, contact: value ? Number(value) : null })
              }
              {...control}
            />
          )}
        </Field>
      )}
      {address && <AddressLines address={address} />}
      {editing && <CustomerDialog customer={customer} onSaved={takeContactOf} onClose={() => setEditing(false)} />}
    </Card>
  );
}
