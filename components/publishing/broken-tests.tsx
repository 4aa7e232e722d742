import type { ReactNode } from "react";
import { Card } from "@/components/ui/page";
import type { CheckedTest } from "@/lib/publishing/price-tests";
import { AcceptTestButton, RemoveTestButton } from "./price-test-buttons";
import { RepricingDetails } from "./repricing-details";

export function BrokenTests({ tests, stamp }: { tests: CheckedTest[]; stamp: string }): ReactNode {
  return (
    <Card
      flush
      title="Price tests that no longer hold"
      description="Accept each new result if you meant it, or mend the draft."
    >
      <ul className="divide-y">
        {tests.map(
          ({ id, name, outcome }) =>
            outcome && (
              <li key={id} className="space-y-1 px-4 py-3">
                <div className="flex flex-wrap items-center gap-2">
                  <h3 className="wrap-anywhere mr-auto font-medium">{name}</h3>
                  {!("fault" in outcome.repricing) && <AcceptTestButton id={id} stamp={stamp} />}
                  <RemoveTestButton id={id} name={name} />
                </div>
                <RepricingDetails repricing={outcome.repricing} />
              </li>
            ),
        )}
      </ul>
    </Card>
  );
}
