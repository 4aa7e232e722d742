"use client";

import { Pencil, Plus, Trash2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { deleteRoleAction, saveRoleAction } from "@/app/(app)/settings/roles/actions";
import { Button, IconButton } from "@/components/ui/button";
import { CheckboxListField } from "@/components/ui/checkbox-list-field";
import { useConfirm } from "@/components/ui/confirm";
import { Dialog } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/fields";
import { Form, FormActions, SubmitButton, useActionForm } from "@/components/ui/form";
import { optionsOf } from "@/components/ui/input";
import { useAction } from "@/components/ui/use-action";
import { PERMISSIONS } from "@/lib/people/actor";
import type { RoleRow } from "@/lib/people/list-roles";
import { BUILT_IN_ROLES, roleSchema } from "@/lib/people/person";

function RoleDialog({ role, onClose }: { role?: RoleRow; onClose: () => void }): ReactNode {
  const router = useRouter();
  const form = useActionForm({
    schema: roleSchema,
    defaultValues: role,
    action: (values) => saveRoleAction({ ...values, isNew: !role }),
    success: "Role saved",
    onDone: () => {
      onClose();
      router.refresh();
    },
  });
  return (
    <Dialog size="sm" title={role ? `Edit the role ${role.name}` : "New role"} onClose={onClose}>
      <Form form={form}>
        {!role && <TextField name="name" label="Name" hint="Access rules use this name, so it cannot change later." />}
        <TextField name="description" label="Description" />
        <CheckboxListField name="permissions" label="Permissions" options={optionsOf(PERMISSIONS)} />
        <FormActions>
          <Button onClick={onClose}>Cancel</Button>
          <SubmitButton>Save</SubmitButton>
        </FormActions>
      </Form>
    </Dialog>
  );
}

export function NewRoleButton(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="primary" icon={Plus} onClick={() => setOpen(true)}>
        New role
      </Button>
      {open && <RoleDialog onClose={() => setOpen(false)} />}
    </>
  );
}

export function RoleButtons({ role }: { role: RoleRow }): ReactNode {
  const { name } = role;
  const [open, setOpen] = useState(false);
  const confirm = useConfirm();
  const remove = useAction(deleteRoleAction, { success: "Role deleted" });
  async function onDelete(): Promise<void> {
    const text = "A role that someone holds, or that the catalog names, is kept.";
    if (await confirm({ title: `Delete the role ${name}?`, text, confirm: "Delete", danger: true }))
      await remove.run({ name });
  }
  return (
    <div className="flex gap-1">
      {name !== "admin" && <IconButton label={`Edit ${name}`} size="sm" icon={Pencil} onClick={() => setOpen(true)} />}
      {!BUILT_IN_ROLES.includes(name) && (
        <IconButton label={`Delete ${name}`} size="sm" icon={Trash2} onClick={onDelete} />
      )}
      {open && <RoleDialog role={role} onClose={() => setOpen(false)} />}
    </div>
  );
}
