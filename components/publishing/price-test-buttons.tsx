"use client";

import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { acceptPriceTestAction, removePriceTestAction } from "@/app/(app)/catalog/publish/actions";
import { Button, IconButton } from "@/components/ui/button";
import { useConfirm } from "@/components/ui/confirm";
import { useAction } from "@/components/ui/use-action";

export function AcceptTestButton({ id, stamp }: { id: string; stamp: string }): ReactNode {
  const accept = useAction(acceptPriceTestAction, { success: "The test now expects the new result." });
  return (
    <Button size="sm" busy={accept.busy} onClick={() => accept.run({ id, stamp })}>
      Accept the new result
    </Button>
  );
}

export function RemoveTestButton({ id, name }: { id: string; name: string }): ReactNode {
  const confirm = useConfirm();
  const remove = useAction(removePriceTestAction, { success: "The price test is removed." });
  const question = {
    title: `Remove the test ${name}?`,
    text: "Drafts are no longer checked against it. The quote itself stays.",
    confirm: "Remove",
    danger: true,
  };
  return (
    <IconButton
      size="sm"
      icon={Trash2}
      label={`Remove ${name}`}
      busy={remove.busy}
      onClick={async () => (await confirm(question)) && remove.run({ id })}
    />
  );
}
