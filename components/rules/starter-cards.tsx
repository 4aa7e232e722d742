"use client";

import { type ReactNode, useState } from "react";
import { Card } from "@/components/ui/page";
import type { Rule } from "@/lib/engine/schema/rule";
import { STARTERS, type Starter } from "@/lib/rules/starters";
import { StarterDialog } from "./starter-dialog";

export function StarterCards({
  onProduct,
  onWritten,
}: {
  onProduct: boolean;
  onWritten: (rule: Rule) => void;
}): ReactNode {
  const [chosen, setChosen] = useState<Starter>();
  return (
    <Card
      title="Starters"
      description="Answer a question or two and the rule is written for you, or write your own below."
    >
      <div className="grid gap-2 sm:grid-cols-2 lg:grid-cols-3">
        {Object.values<Starter>(STARTERS).map((starter) => (
          <button
            key={starter.title}
            type="button"
            onClick={() => setChosen(starter)}
            className="flex flex-col rounded-md border px-3 py-2 text-left hover:border-accent hover:bg-accent-soft"
          >
            <span className="block font-medium">{starter.title}</span>{" "}
            <span className="text-[13px] text-muted">{starter.description}</span>
          </button>
        ))}
      </div>
      {chosen && <StarterDialog starter={chosen} {...{ onProduct, onWritten }} onClose={() => setChosen(undefined)} />}
    </Card>
  );
}
