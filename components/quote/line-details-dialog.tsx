"use client";

import { type FormEvent, type ReactNode, useState } from "react";
import { Dialog } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Input, Textarea } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { LIMITS } from "@/lib/engine/limits";
import { PERIODS } from "@/lib/engine/terms/recurrence";
import type { ChargeRow } from "@/lib/quotes/screen/view";
import { DialogButtons, useDialogSave } from "./edit-dialog";

export function LineDetailsDialog({ row, onClose }: { row: ChargeRow; onClose: () => void }): ReactNode {
  const [changes, setChanges] = useState<Partial<Record<"location" | "note" | "startDate" | "endDate", string>>>({});
  const { save, busy, refusal } = useDialogSave(onClose);
  const bind = (
    name: keyof typeof changes,
  ): { value: string; onChange: (event: { target: { value: string } }) => void } => ({
    value: changes[name] ?? row[name] ?? "",
    onChange: ({ target }) => setChanges({ ...changes, [name]: target.value }),
  });
  function submit(event: FormEvent): void {
    event.preventDefault();
    const set = Object.fromEntries(Object.entries(changes).map(([name, text]) => [name, text.trim() || null]));
    if (Object.keys(set).length === 0) onClose();
    else void save([{ type: "setLine", id: row.line, set }]);
  }
  const isDated = PERIODS[row.recurrence].dated;
  return (
    <Dialog title={row.name} onClose={onClose}>
      <form onSubmit={submit} className="space-y-4">
        <Field
          label="Location"
          hint="The customer sees it. Options share it, and a related price counts only lines in the same location."
        >
          {(control) => <Input {...control} maxLength={LIMITS.nameLength} {...bind("location")} />}
        </Field>
        <div className="grid grid-cols-2 gap-4">
          <Field label="Start date" hint={`Leave it empty to follow the ${row.depth > 0 ? "bundle" : "quote"}.`}>
            {(control) => <Input {...control} type="date" {...bind("startDate")} />}
          </Field>
          {isDated && (
            <Field label="End date" hint={row.termLock ?? "A date here takes the place of a typed term."}>
              {(control) => (
                <Input {...control} type="date" disabled={row.termLock !== undefined} {...bind("endDate")} />
              )}
            </Field>
          )}
        </div>
        <Field label="Internal note" hint="The customer never sees it.">
          {(control) => <Textarea {...control} maxLength={LIMITS.textLength} {...bind("note")} />}
        </Field>
        {refusal && <Notice tone="danger">{refusal}</Notice>}
        <DialogButtons label="Save" busy={busy} onClose={onClose} />
      </form>
    </Dialog>
  );
}
