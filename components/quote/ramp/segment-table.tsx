"use client";

import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "@/components/ui/button";
import { type Column, Table } from "@/components/ui/table";
import type { PricedLine } from "@/lib/engine/result";
import type { Line, Segment } from "@/lib/engine/schema/cart";
import { numberToType } from "@/lib/format/typed-number";
import { patched, withChanges } from "@/lib/quotes/line-tree";
import { withoutSegment, withSegment } from "@/lib/quotes/segments";
import type { LineDraft } from "../configure/use-line-draft";
import { useCart } from "../store/use-cart";
import { TypedField } from "../typed-field";
import { discountToType, readDiscount, readNumber } from "../typed-values";
import { useNotation } from "../use-notation";

/** A stretch of the line between two changes. */
export interface Span {
  index: number;
  startDate: string;
  endDate: string;
}

type Changes = { [Key in "quantity" | "upliftPercent" | "discount"]?: Segment[Key] | null };

interface Props {
  draft: LineDraft;
  line: Line;
  priced: PricedLine;
  spans: Span[];
  onEditOptions: (span: Span) => void;
}

export function SegmentTable({ draft, line, priced, spans, onEditOptions }: Props): ReactNode {
  const notation = useNotation();
  const { format, locale } = notation;
  const editable = useCart((state) => state.view.editable);
  const [primary] = priced.charges;
  const sheet = draft.preview?.products[line.product];
  const typedIn = ({ index, startDate }: Span): Pick<Segment, keyof Changes> | undefined =>
    index === 0 ? line : line.segments?.find((segment) => segment.startDate === startDate);
  const carried = <Key extends "quantity" | "discount">({ index }: Span, key: Key): Segment[Key] =>
    spans
      .slice(0, index)
      .map((span) => typedIn(span)?.[key])
      .findLast((value) => value !== undefined);
  const set = ({ index, startDate }: Span, changes: Changes): undefined =>
    void draft.change(line.id, (current) =>
      index === 0
        ? withChanges(current, changes)
        : withSegment(current, startDate, (segment) => patched<Segment>(segment, changes)),
    );
  const look = (what: string, { index }: Span): { label: string; hideLabel: true; disabled: boolean } => ({
    label: `${what} in segment ${index + 1}`,
    hideLabel: true,
    disabled: !editable,
  });

  const quantity = (span: Span): ReactNode =>
    primary?.quantityLock ? (
      <span title={primary.quantityLock}>
        {format.number(primary.segments[span.index]?.quantity ?? primary.quantity)}
      </span>
    ) : (
      <TypedField
        {...look("Quantity", span)}
        text={numberToType(typedIn(span)?.quantity ?? "", locale)}
        placeholder={format.number(carried(span, "quantity") ?? sheet?.charges[0]?.defaultQuantity ?? "1")}
        read={(text) => readNumber(text, notation)}
        onCommit={(value) => set(span, { quantity: value })}
      />
    );
  const uplift = (span: Span): ReactNode =>
    span.index > 0 && (
      <TypedField
        {...look("Uplift", span)}
        text={typedIn(span)?.upliftPercent?.replace(/.+/, (value) => `${numberToType(value, locale)}%`) ?? ""}
        placeholder="0%"
        read={(text) => readNumber(text.replace(/\s*%\s*$/, ""), notation, "%")}
        onCommit={(upliftPercent) => set(span, { upliftPercent })}
      />
    );
  const discount = (span: Span): ReactNode => (
    <TypedField
      {...look("Discount", span)}
      text={discountToType(typedIn(span)?.discount, notation)}
      placeholder={discountToType(carried(span, "discount"), notation) || "0%"}
      read={(text) => readDiscount(text, notation, sheet?.discountUnit === "amount" ? "amount" : "percent")}
      onCommit={(value) => set(span, { discount: value })}
    />
  );
  const actions = (span: Span): ReactNode => (
    <span className="flex items-center justify-end gap-1">
      {priced.charges.some((charge) => charge.optional) && (
        <Button size="sm" aria-label={`Edit options in segment ${span.index + 1}`} onClick={() => onEditOptions(span)}>
          Edit options
        </Button>
      )}
      <IconButton
        size="sm"
        icon={X}
        label={`Remove segment ${span.index + 1}`}
        className={editable && span.index > 0 && typedIn(span) ? undefined : "invisible"}
        onClick={() => draft.change(line.id, (current) => withoutSegment(current, span.startDate))}
      />
    </span>
  );
  const field = { figure: true, className: "w-22 min-w-22 px-1" };
  const columns: Column<Span>[] = [
    {
      header: "Segment",
      className: "whitespace-nowrap",
      cell: (span) => `${format.date(span.startDate)} – ${format.date(span.endDate)}`,
    },
    { header: "Quantity", ...field, cell: quantity },
    { header: "Uplift", ...field, cell: uplift },
    { header: "Discount", ...field, cell: discount },
    ...priced.charges.map(({ type, segments }) => ({
      header: priced.charges.length > 1 ? type : "Net",
      figure: true,
      className: "whitespace-normal!",
      cell: ({ index }: Span) => (segments[index]?.netTotal ? notation.amount(segments[index].netTotal) : "–"),
    })),
    { header: "Actions", hideHeader: true, className: "w-0 pr-2!", cell: actions },
  ];
  return (
    <div className="rounded-lg border text-[13px]">
      <Table label="Segments" columns={columns} rows={spans} rowKey={(span) => span.startDate} />
    </div>
  );
}
