"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { closeQuoteAction, recallRequestAction, reopenQuoteAction } from "@/app/(app)/approvals/actions";
import { useQuote } from "@/components/quote/use-quote";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { TextAreaField } from "@/components/ui/fields";
import { Form, FormActions, SubmitButton, useActionForm } from "@/components/ui/form";
import { commentSchema } from "@/lib/approvals/inputs";
import type { Failure } from "@/lib/core/refusal";

const UNSAVED: Failure = {
  ok: false,
  kind: "conflict",
  message: "Your last edits have not been saved. Save or discard them first.",
  fields: {},
};

interface Closable {
  onClose: () => void;
}

interface Props extends Closable {
  title: string;
  description: string;
  commentLabel: string;
  confirm: string;
  success: string;
  action: typeof closeQuoteAction;
  disabled?: boolean;
  children?: ReactNode;
}

/** Changes the open quote's status, with a comment, once its edits are saved. */
export function StatusDialog(props: Props): ReactNode {
  const { title, description, commentLabel, confirm, success, action, disabled, onClose, children } = props;
  const { id, settled } = useQuote();
  const router = useRouter();
  const form = useActionForm({
    schema: commentSchema,
    async action({ comment }) {
      const version = await settled();
      return version === undefined ? UNSAVED : action({ id, version, comment });
    },
    success,
    onDone() {
      router.refresh();
      onClose();
    },
    onFailure: ({ kind }) => kind === "conflict" && router.refresh(),
  });
  return (
    <Dialog title={title} description={description} onClose={onClose}>
      <Form form={form}>
        {children}
        <TextAreaField name="comment" label={commentLabel} hint="Optional" />
        <FormActions>
          <Button onClick={onClose}>Cancel</Button>
          <SubmitButton disabled={disabled}>{confirm}</SubmitButton>
        </FormActions>
      </Form>
    </Dialog>
  );
}

export function RecallDialog({ onClose }: Closable): ReactNode {
  return (
    <StatusDialog
      title="Recall the request?"
      description="The quote becomes a draft again and the approvers are told. Approvals already given are kept."
      commentLabel="Comment for the approvers"
      confirm="Recall"
      success="Request recalled"
      action={recallRequestAction}
      onClose={onClose}
    />
  );
}

export function CloseQuoteDialog({ onClose }: Closable): ReactNode {
  return (
    <StatusDialog
      title="Close this quote?"
      description="It can no longer be approved, sent or accepted. You can reopen it later as a new revision."
      commentLabel="Reason"
      confirm="Close quote"
      success="Quote closed"
      action={closeQuoteAction}
      onClose={onClose}
    />
  );
}

export function NewRevisionDialog({ onClose }: Closable): ReactNode {
  const { label, status } = useQuote();
  const withdrawal = status === "sent" ? " The buyer can no longer accept it." : "";
  return (
    <StatusDialog
      title="Start a new revision?"
      description={`${label} is kept as it is, for comparison.${withdrawal} The new revision is a draft, valid from today.`}
      commentLabel="Reason"
      confirm="Start revision"
      success="New revision started"
      action={reopenQuoteAction}
      onClose={onClose}
    />
  );
}
