"use client";

import { type ReactNode, useState } from "react";
import { Dialog } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Textarea } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { ScrollBox } from "@/components/ui/scroll-box";
import { type Column, Table } from "@/components/ui/table";
import { useFormat } from "@/components/ui/use-format";
import { numberToType } from "@/lib/format/typed-number";
import { counted } from "@/lib/format/words";
import { newLineId } from "@/lib/quotes/line-tree";
import type { PastedRow } from "@/lib/quotes/screen/pasted-rows";
import { DialogButtons, useDialogSave } from "../edit-dialog";
import { useAnswer } from "../store/use-answer";

const ROWS_LISTED = 200;

export function PasteDialog({
  table: group,
  pasted = "",
  onClose,
}: {
  table?: string;
  pasted?: string;
  onClose: () => void;
}): ReactNode {
  const format = useFormat();
  const [text, setText] = useState(pasted);
  /** The reading chosen for each ambiguous quantity, by its readings: one answer settles all that are typed alike. */
  const [answers, setAnswers] = useState<Record<string, string>>({});
  const { data = [], error, isFetching } = useAnswer({ ask: "pasted", group, text });
  const { save, busy, refusal } = useDialogSave(onClose);
  const rows = data.map((row) => {
    const quantity = row.readings && answers[row.readings.join()];
    return quantity ? { ...row, quantity, readings: undefined } : row;
  });
  const ready = rows.filter((row) => !row.problem && !row.readings);
  const unclear = rows.filter((row) => row.readings);
  const unmatched = rows.filter((row) => row.problem);

  function add(): void {
    const items = ready.map(({ product, quantity }) => ({
      id: newLineId(),
      product: product?.code ?? "",
      quantity,
      group,
    }));
    void save([{ type: "addProducts", items }], items[0]?.id);
  }
  function quantityOf({ quantity, readings, problem }: PastedRow): ReactNode {
    if (!readings) return quantity ? format.number(quantity) : !problem && <span className="text-muted">Default</span>;
    return readings.map((reading) => (
      <button
        key={reading}
        type="button"
        className="link ml-2 font-medium"
        onClick={() => setAnswers({ ...answers, [readings.join()]: reading })}
      >
        {numberToType(reading, format.locale)}?
      </button>
    ));
  }
  const columns: Column<PastedRow>[] = [
    { header: "Row", cell: (row) => row.number, className: "w-0 text-muted" },
    { header: "Pasted", cell: (row) => row.text, className: "text-muted" },
    {
      header: "Product",
      cell: (row) => (row.problem ? <span className="text-danger">{row.problem}</span> : row.product?.name),
    },
    { header: "Quantity", figure: true, cell: quantityOf },
  ];
  const report = [
    `${counted(format, ready.length, "row")} matched.`,
    unclear.length > 0 && `Choose the quantity in ${counted(format, unclear.length, "row")}.`,
    unmatched.length > 0 && `${counted(format, unmatched.length, "row")} did not match and will be left out.`,
  ];
  return (
    <Dialog size="lg" title="Paste from a spreadsheet" onClose={onClose}>
      <div className="space-y-3">
        <Field
          label="Codes and quantities"
          hint="Copy a column of product codes, with or without a column of quantities."
        >
          {(control) => (
            <Textarea
              {...control}
              rows={5}
              wrap="off"
              className="font-mono text-[13px]"
              value={text}
              onChange={({ target }) => setText(target.value)}
            />
          )}
        </Field>
        {rows.length > 0 && (
          <>
            <Notice tone={ready.length === rows.length ? "success" : "warning"}>
              <span role="status">{report.filter(Boolean).join(" ")}</span>
            </Notice>
            <ScrollBox label="Report" className="max-h-64">
              <Table
                label="Pasted rows"
                columns={columns}
                rows={[...unclear, ...unmatched, ...ready].slice(0, ROWS_LISTED)}
                rowKey={(row) => String(row.number)}
              />
              {rows.length > ROWS_LISTED && (
                <p className="border-t px-4 py-2 text-muted">
                  And {counted(format, rows.length - ROWS_LISTED, "more row")}.
                </p>
              )}
            </ScrollBox>
          </>
        )}
        {(error || refusal) && <Notice tone="danger">{error?.message ?? refusal}</Notice>}
      </div>
      <DialogButtons
        label={`Add ${counted(format, ready.length, "line")}`}
        busy={busy}
        disabled={isFetching || ready.length === 0 || unclear.length > 0}
        onConfirm={add}
        onClose={onClose}
      />
    </Dialog>
  );
}
