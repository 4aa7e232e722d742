"use client";

import { UserPlus } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { inviteUserAction } from "@/app/(app)/settings/users/actions";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { CheckboxField } from "@/components/ui/fields";
import { Form, FormActions, SubmitButton, useActionForm } from "@/components/ui/form";
import type { Option } from "@/components/ui/input";
import type { IssuedLink } from "@/lib/people/password-link";
import { invitationSchema } from "@/lib/people/person";
import { LinkDialog } from "./link-dialog";
import { UserFields } from "./user-fields";

interface Props {
  roles: Option[];
  canMail: boolean;
  /** Opens the dialog at once, for this address. */
  email?: string;
}

function InviteDialog({ roles, canMail, email, onClose }: Props & { onClose: () => void }): ReactNode {
  const router = useRouter();
  const [link, setLink] = useState<IssuedLink>();
  const form = useActionForm({
    schema: invitationSchema,
    defaultValues: { email, roles: ["rep"], mail: canMail },
    action: inviteUserAction,
    onDone: (issued) => {
      setLink(issued);
      router.refresh();
    },
  });
  if (link) return <LinkDialog link={link} onClose={onClose} />;
  return (
    <Dialog
      size="sm"
      title="Invite someone"
      description="They get a link at which they choose a password."
      onClose={onClose}
    >
      <Form form={form}>
        <UserFields roles={roles} />
        <CheckboxField
          name="mail"
          label="Send the link by email"
          className="border-t pt-4"
          disabled={!canMail}
          hint={canMail ? undefined : "No mail server is set up, so you will get a link to copy."}
        />
        <FormActions>
          <Button onClick={onClose}>Cancel</Button>
          <SubmitButton>Invite</SubmitButton>
        </FormActions>
      </Form>
    </Dialog>
  );
}

export function InviteButton(props: Props): ReactNode {
  const [open, setOpen] = useState(props.email !== undefined);
  return (
    <>
      <Button variant="primary" icon={UserPlus} onClick={() => setOpen(true)}>
        Invite someone
      </Button>
      {open && <InviteDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
