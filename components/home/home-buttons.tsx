"use client";

import type { ReactNode } from "react";
import { hideFirstStepsAction, loadSampleAction } from "@/app/(app)/actions";
import { Button } from "@/components/ui/button";
import { useConfirm } from "@/components/ui/confirm";
import { useAction } from "@/components/ui/use-action";

export function HideButton(): ReactNode {
  const confirm = useConfirm();
  const hide = useAction(hideFirstStepsAction);
  const question = {
    title: "Hide these steps?",
    text: "They do not come back, for you or for other admins.",
    confirm: "Hide",
  };
  return (
    <Button size="sm" variant="ghost" busy={hide.busy} onClick={async () => (await confirm(question)) && hide.run({})}>
      Hide
    </Button>
  );
}

export function LoadSampleButton(): ReactNode {
  const confirm = useConfirm();
  const load = useAction(loadSampleAction, { success: "The sample company is loaded." });
  const question = {
    title: "Load the sample company?",
    text: "It adds and publishes a fictional catalog, with customers, tax rates and quotes, and lets people approve their own quotes.",
    confirm: "Load",
  };
  return (
    <Button size="sm" busy={load.busy} onClick={async () => (await confirm(question)) && load.run({})}>
      Try a sample company
    </Button>
  );
}
