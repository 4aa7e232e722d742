"use client";

import { Ellipsis, Link2, Mail, Pencil, UserCheck, UserX } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { resetPasswordAction, saveUserAction, setUserActiveAction } from "@/app/(app)/settings/users/actions";
import { Button, IconButton } from "@/components/ui/button";
import { useConfirm } from "@/components/ui/confirm";
import { Dialog } from "@/components/ui/dialog";
import { Form, FormActions, SubmitButton, useActionForm } from "@/components/ui/form";
import type { Option } from "@/components/ui/input";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { useAction } from "@/components/ui/use-action";
import type { UserRow } from "@/lib/people/list-users";
import type { IssuedLink } from "@/lib/people/password-link";
import { userSchema } from "@/lib/people/person";
import { LinkDialog } from "./link-dialog";
import { UserFields } from "./user-fields";

interface Props {
  user: UserRow;
  roles: Option[];
}

function EditDialog({ user, roles, onClose }: Props & { onClose: () => void }): ReactNode {
  const router = useRouter();
  const form = useActionForm({
    schema: userSchema,
    defaultValues: user,
    action: (values) => saveUserAction({ ...values, id: user.id }),
    success: "Saved",
    onDone: () => {
      onClose();
      router.refresh();
    },
  });
  return (
    <Dialog size="sm" title={`Edit ${user.name}`} onClose={onClose}>
      <Form form={form}>
        <UserFields roles={roles} />
        <FormActions>
          <Button onClick={onClose}>Cancel</Button>
          <SubmitButton>Save</SubmitButton>
        </FormActions>
      </Form>
    </Dialog>
  );
}

export function UserMenu({ user, roles, canMail }: Props & { canMail: boolean }): ReactNode {
  const { id, name, status } = user;
  const [editing, setEditing] = useState(false);
  const [link, setLink] = useState<IssuedLink>();
  const confirm = useConfirm();
  const reset = useAction(resetPasswordAction, { onDone: setLink });
  const setActive = useAction(setUserActiveAction);
  const linkName = status === "invited" ? "a new invitation link" : "a password reset link";

  async function deactivate(): Promise<void> {
    const text = "They are signed out at once and cannot sign in. Their quotes stay, and you can reactivate them.";
    if (await confirm({ title: `Deactivate ${name}?`, text, confirm: "Deactivate", danger: true }))
      await setActive.run({ id, active: false });
  }

  return (
    <>
      <Menu trigger={<IconButton label={`Actions for ${name}`} size="sm" icon={Ellipsis} />}>
        <MenuItem icon={Pencil} onSelect={() => setEditing(true)}>
          Edit
        </MenuItem>
        {status === "deactivated" ? (
          <MenuItem icon={UserCheck} onSelect={() => setActive.run({ id, active: true })}>
            Reactivate
          </MenuItem>
        ) : (
          <>
            {canMail && (
              <MenuItem icon={Mail} onSelect={() => reset.run({ id, mail: true })}>
                Mail {linkName}
              </MenuItem>
            )}
            <MenuItem icon={Link2} onSelect={() => reset.run({ id })}>
              Get {linkName}
            </MenuItem>
            <MenuSeparator />
            <MenuItem icon={UserX} danger onSelect={deactivate}>
              Deactivate
            </MenuItem>
          </>
        )}
      </Menu>
      {editing && <EditDialog user={user} roles={roles} onClose={() => setEditing(false)} />}
      {link && <LinkDialog link={link} onClose={() => setLink(undefined)} />}
    </>
  );
}
