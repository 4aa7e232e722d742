"use client";

import type { ReactNode } from "react";
import { publishDraftAction } from "@/app/(app)/catalog/publish/actions";
import { Button } from "@/components/ui/button";
import { useAction } from "@/components/ui/use-action";

export function PublishForm(): ReactNode {
  const publish = useAction(publishDraftAction, { success: "The catalog is published." });
  return (
    <Button variant="primary" busy={publish.busy} onClick={() => publish.run({})}>
      Publish
    </Button>
  );
}
