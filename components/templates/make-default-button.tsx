"use client";

import type { ReactNode } from "react";
import { makeDefaultTemplateAction } from "@/app/(app)/catalog/templates/actions";
import { Button } from "@/components/ui/button";
import { useAction } from "@/components/ui/use-action";

export function MakeDefaultButton({ name }: { name: string }): ReactNode {
  const { run, busy } = useAction(makeDefaultTemplateAction, { success: `${name} is the default in the draft` });
  return (
    <Button
      size="sm"
      variant="ghost"
      busy={busy}
      aria-label={`Make default: ${name}`}
      onClick={() => run({ key: name })}
    >
      Make default
    </Button>
  );
}
