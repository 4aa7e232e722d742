"use client";

import { CircleStop, Pencil, RefreshCw } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { startChangeAction } from "@/app/(app)/subscriptions/actions";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Form, FormActions, SubmitButton, useActionForm } from "@/components/ui/form";
import { useFormat } from "@/components/ui/use-format";
import type { ChangeTerms } from "@/lib/engine/schema/contract";
import { clampDate, shiftDate } from "@/lib/engine/terms/days";
import type { SubscriptionView } from "@/lib/subscriptions/get-subscription";
import { startChangeSchema } from "@/lib/subscriptions/subscription";
import { ChangeFields } from "./change-fields";

type Kind = ChangeTerms["kind"];
type Subject = Pick<SubscriptionView, "id" | "label" | "startDate" | "endDate" | "today" | "renewable" | "currency">;

const VERBS: Record<Kind, string> = { amendment: "Amend", renewal: "Renew", termination: "Terminate" };

function StartDialog({
  subscription,
  kind,
  onClose,
}: {
  subscription: Subject;
  kind: Kind;
  onClose: () => void;
}): ReactNode {
  const { id, label, startDate, endDate, today, currency } = subscription;
  const router = useRouter();
  const { date } = useFormat();
  const [opening, setOpening] = useState(false);
  const renewalStart = shiftDate(endDate, { days: 1 });
  const form = useActionForm({
    schema: startChangeSchema,
    defaultValues:
      kind === "renewal"
        ? { id, kind, prices: "contracted", endDate: shiftDate(renewalStart, { months: 12, days: -1 }) }
        : { id, kind, effectiveDate: clampDate(today, startDate, endDate) },
    action: startChangeAction,
    onDone: (quote) => {
      setOpening(true);
      router.push(`/quotes/${quote.id}${kind === "termination" ? "/changes" : ""}`);
    },
  });
  const scope =
    kind === "renewal"
      ? `It starts on ${date(renewalStart)}, with the last quantities.`
      : `The contract runs from ${date(startDate)} to ${date(endDate)}.`;
  return (
    <Dialog
      size="sm"
      title={`${VERBS[kind]} ${label}`}
      description={`This drafts a quote; nothing changes until the buyer accepts it. ${scope}`}
      onClose={onClose}
    >
      <Form form={form}>
        <ChangeFields kind={kind} currency={currency} />
        <FormActions>
          <Button onClick={onClose}>Cancel</Button>
          <SubmitButton disabled={opening}>Draft the {kind}</SubmitButton>
        </FormActions>
      </Form>
    </Dialog>
  );
}

export function StartChange({ subscription }: { subscription: Subject }): ReactNode {
  const [kind, setKind] = useState<Kind>();
  return (
    <>
      <Button icon={CircleStop} onClick={() => setKind("termination")}>
        Terminate
      </Button>
      {subscription.renewable && (
        <Button icon={RefreshCw} onClick={() => setKind("renewal")}>
          Renew
        </Button>
      )}
      <Button variant="primary" icon={Pencil} onClick={() => setKind("amendment")}>
        Amend
      </Button>
      {kind && <StartDialog subscription={subscription} kind={kind} onClose={() => setKind(undefined)} />}
    </>
  );
}
