"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { rebaseChangeAction, setChangeTermsAction } from "@/app/(app)/subscriptions/actions";
import { useQuote } from "@/components/quote/use-quote";
import { Button } from "@/components/ui/button";
import { Form, SubmitButton, useActionForm } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import { Card } from "@/components/ui/page";
import { useAction } from "@/components/ui/use-action";
import type { ChangeTerms as Terms } from "@/lib/engine/schema/contract";
import type { QuoteChangeView } from "@/lib/subscriptions/get-quote-change";
import type { Replanned } from "@/lib/subscriptions/replan-change";
import { setChangeTermsSchema } from "@/lib/subscriptions/subscription";
import { ChangeFields } from "./change-fields";

type Props = Pick<QuoteChangeView, "choices" | "stale" | "mayChange" | "currency"> & { kind: Terms["kind"] };

/** The date and terms of a change, and the way onto a newer version of its subscription. */
export function ChangeTerms({ kind, choices, stale, mayChange, currency }: Props): ReactNode {
  const { id, editable } = useQuote();
  const router = useRouter();
  function onDone({ dropped }: Replanned): void {
    if (dropped.length > 0)
      toast.warning(`No longer under contract on that day, and so taken off: ${dropped.join(", ")}.`, {
        duration: 20_000,
      });
    router.refresh();
  }
  const rebase = useAction(rebaseChangeAction, { success: "Rebased on the newest version.", onDone });
  const form = useActionForm({
    schema: setChangeTermsSchema,
    defaultValues: { id, ...choices },
    action: setChangeTermsAction,
    success: "Saved and repriced.",
    onDone,
  });
  const mayEdit = mayChange && editable;
  return (
    <>
      {stale && (
        <Notice
          tone="warning"
          action={
            mayEdit && (
              <Button size="sm" busy={rebase.busy} onClick={() => rebase.run({ id })}>
                Rebase
              </Button>
            )
          }
        >
          {stale} {mayChange && !editable && "Reopen it as a new revision to do that."}
        </Notice>
      )}
      {mayEdit && (
        <Card title="Terms">
          <Form form={form}>
            <div className="flex flex-wrap items-start gap-4 *:w-64">
              <ChangeFields kind={kind} currency={currency} />
              <div className="sm:pt-6">
                <SubmitButton variant="secondary">Save the terms</SubmitButton>
              </div>
            </div>
          </Form>
        </Card>
      )}
    </>
  );
}
