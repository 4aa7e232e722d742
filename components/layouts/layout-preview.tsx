"use client";

import { today } from "@internationalized/date";
import { RotateCcw } from "lucide-react";
import { type ReactNode, useDeferredValue, useMemo, useState } from "react";
import { FormView } from "@/components/forms/form-view";
import { useOutline } from "@/components/rules/use-outline";
import { IconButton } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Card } from "@/components/ui/page";
import { useFormat } from "@/components/ui/use-format";
import type { Layout } from "@/lib/engine/schema/layout";
import type { FieldValue } from "@/lib/engine/schema/scalars";
import { layoutInputs, type Owner } from "@/lib/engine/variables/vocabulary";
import { compilePreview, runPreview } from "@/lib/rules/preview-layout";

/** The layout as a rep will see it. The engine runs here in the browser, on a sample quote. */
export function LayoutPreview({ layout: typedLayout, owner }: { layout: Layout; owner: Owner }): ReactNode {
  const layout = useDeferredValue(typedLayout);
  const currency = useOutline()?.priceBooks[0]?.currency ?? "USD";
  const { timeZone } = useFormat();
  const [fields, setFields] = useState<Record<string, FieldValue>>({});
  const [pressed, setPressed] = useState<string[]>([]);
  const form = useMemo(() => compilePreview(layout, owner, currency), [layout, owner, currency]);
  const run = useMemo(() => form && runPreview(form, fields, today(timeZone).toString()), [form, fields, timeZone]);
  function clear(): void {
    setFields({});
    setPressed([]);
  }
  const isEmpty = layoutInputs(form?.layout).length === 0 && !form?.layout?.actions.length;
  return (
    <Card
      title="Preview"
      description="Try the form on a sample quote. Nothing here is saved."
      actions={<IconButton label="Clear the preview" icon={RotateCcw} onClick={clear} />}
    >
      {isEmpty && <p className="text-muted">Inputs and buttons appear here as you add them.</p>}
      {form && run && (
        <FormView
          {...{ currency, pressed }}
          layout={form.layout}
          attributes={form.attributes}
          state={run.state}
          onChange={(name, value) => setFields((others) => ({ ...others, [name]: value }))}
          onAction={(name, isPressed) =>
            setPressed(isPressed ? [...pressed, name] : pressed.filter((other) => other !== name))
          }
        />
      )}
      {run?.failures.map(({ text }) => (
        <Notice key={text} tone="warning">
          {text}
        </Notice>
      ))}
      {(!form || form.incomplete) && (
        <p className="text-muted text-xs">What is unfinished or has an error is left out.</p>
      )}
    </Card>
  );
}
