"use client";

import { type FormEvent, type ReactNode, useState } from "react";
import { Dialog } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Checkbox, Input } from "@/components/ui/input";
import type { Command } from "@/lib/quotes/commands";
import { DialogButtons, useDialogSave } from "./edit-dialog";
import { useCart } from "./store/use-cart";
import { DoubtText } from "./typed-field";
import {
  type Doubt,
  discountHint,
  mapReading,
  type Reading,
  readAmount,
  readDiscount,
  readNumber,
} from "./typed-values";
import { useNotation } from "./use-notation";

interface Closing {
  onClose: () => void;
}

interface FigureProps extends Closing {
  title: string;
  description: string;
  label: string;
  hint?: string;
  /** Null where the text is empty and must not be. */
  read: (text: string) => Reading<Command | null>;
  children?: ReactNode;
}

/** Asks for one figure and makes one edit of it. */
function FigureDialog({ title, description, label, hint, read, onClose, children }: FigureProps): ReactNode {
  const [text, setText] = useState("");
  const [doubt, setDoubt] = useState<Doubt>();
  const { save, busy, refusal } = useDialogSave(onClose);
  function apply(typed: string): void {
    const reading = read(typed);
    setText(typed);
    setDoubt("doubt" in reading ? reading : reading.value ? undefined : { doubt: "This is required." });
    if ("value" in reading && reading.value) void save([reading.value]);
  }
  function submit(event: FormEvent): void {
    event.preventDefault();
    apply(text);
  }
  const shown = doubt ?? (refusal ? { doubt: refusal } : undefined);
  return (
    <Dialog size="sm" title={title} description={description} onClose={onClose}>
      <form onSubmit={submit} className="space-y-3">
        <Field label={label} hint={hint} error={shown && <DoubtText {...shown} onChoose={apply} />}>
          {(control) => (
            <Input {...control} autoComplete="off" value={text} onChange={({ target }) => setText(target.value)} />
          )}
        </Field>
        {children}
        <DialogButtons label="Apply" busy={busy} onClose={onClose} />
      </form>
    </Dialog>
  );
}

export function DiscountDialog({
  ids,
  onClose,
  ...start
}: Closing & { ids: string[]; withOptions: boolean }): ReactNode {
  const notation = useNotation();
  const [withOptions, setWithOptions] = useState(start.withOptions);
  return (
    <FigureDialog
      title={ids.length === 1 ? "Discount the line" : `Discount ${notation.format.number(ids.length)} lines`}
      description="Each line gets this discount in place of its own, and an empty one clears it. Products that allow none are passed over."
      label="Discount"
      hint={discountHint(notation)}
      read={(text) =>
        mapReading(readDiscount(text, notation, "percent"), (discount) => ({
          type: "discountLines",
          ids,
          discount,
          withOptions,
        }))
      }
      onClose={onClose}
    >
      <Field inline label="Also discount the options of bundles">
        {(control) => (
          <Checkbox {...control} checked={withOptions} onChange={({ target }) => setWithOptions(target.checked)} />
        )}
      </Field>
    </FigureDialog>
  );
}

export function TermsDialog({ ids, onClose }: Closing & { ids: string[] }): ReactNode {
  const notation = useNotation();
  return (
    <FigureDialog
      title="Set the term"
      description="This sets every unlocked recurring charge, options included. Locked ones follow by themselves."
      label="Term in months"
      read={(text) =>
        mapReading(readNumber(text, notation), (months) => (months === null ? null : { type: "setTerms", ids, months }))
      }
      onClose={onClose}
    />
  );
}

export function TotalDialog({ onClose }: Closing): ReactNode {
  const notation = useNotation();
  const total = useCart((state) => state.view.figures.total);
  return (
    <FigureDialog
      title="Make the total…"
      description="This finds the quote discount that gives the total you name. Limits and approvals apply to it."
      label="Total before tax"
      hint={`It is ${notation.money(total)} now.`}
      read={(text) =>
        mapReading(readAmount(text, notation), (wanted) =>
          wanted === null ? null : { type: "makeTotal", total: wanted },
        )
      }
      onClose={onClose}
    />
  );
}
