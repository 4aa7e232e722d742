"use client";

import { History } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { restoreVersionAction } from "@/app/(app)/catalog/publish/actions";
import { Button } from "@/components/ui/button";
import { useConfirm } from "@/components/ui/confirm";
import { useAction } from "@/components/ui/use-action";

/** Restoring the live version is how the draft's changes are discarded. */
export function RestoreButton({
  number,
  stamp,
  isLive,
}: {
  number: number;
  stamp?: string;
  isLive?: boolean;
}): ReactNode {
  const router = useRouter();
  const confirm = useConfirm();
  const restore = useAction(restoreVersionAction, {
    success: isLive ? "The changes are discarded." : `The draft is now version ${number}. Review it, then publish.`,
    onDone() {
      if (!isLive) router.push(`/catalog/publish?restored=${number}`);
      router.refresh();
    },
  });
  const question = isLive
    ? {
        title: "Discard all changes?",
        text: `The draft goes back to version ${number}. Everyone's unpublished changes are lost.`,
        confirm: "Discard",
        danger: true,
      }
    : {
        title: `Restore version ${number}?`,
        text: "It replaces the draft, with any unpublished changes. Reps see it only once you have reviewed and published it.",
        confirm: "Restore",
      };
  return (
    <Button
      size="sm"
      icon={History}
      busy={restore.busy}
      onClick={async () => (await confirm(question)) && restore.run({ number, stamp })}
    >
      {isLive ? "Discard changes" : "Restore"}
    </Button>
  );
}
