"use client";

import { Pencil, Plus, Trash2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { deleteCustomerAction } from "@/app/(app)/customers/actions";
import { Button } from "@/components/ui/button";
import { useConfirm } from "@/components/ui/confirm";
import { useAction } from "@/components/ui/use-action";
import type { Customer } from "@/lib/customers/save-customer";
import { CustomerDialog } from "./customer-dialog";

/** Edits the customer, or adds one when there is none. */
export function CustomerButton({ customer }: { customer?: Customer }): ReactNode {
  const router = useRouter();
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button
        variant={customer ? "secondary" : "primary"}
        icon={customer ? Pencil : Plus}
        onClick={() => setOpen(true)}
      >
        {customer ? "Edit" : "New customer"}
      </Button>
      {open && (
        <CustomerDialog
          customer={customer}
          onClose={() => setOpen(false)}
          onSaved={({ id }) => (customer ? router.refresh() : router.push(`/customers/${id}`))}
        />
      )}
    </>
  );
}

export function DeleteCustomerButton({ id, name }: { id: string; name: string }): ReactNode {
  const router = useRouter();
  const confirm = useConfirm();
  const remove = useAction(deleteCustomerAction, {
    success: `${name} is deleted.`,
    onDone: () => router.replace("/customers"),
  });
  const question = {
    title: `Delete ${name}?`,
    text: "Its contacts and addresses go with it, for good.",
    confirm: "Delete",
    danger: true,
  };
  return (
    <Button icon={Trash2} busy={remove.busy} onClick={async () => (await confirm(question)) && remove.run({ id })}>
      Delete
    </Button>
  );
}
