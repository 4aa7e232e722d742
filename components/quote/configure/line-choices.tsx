"use client";

import type { ReactNode } from "react";
import { FormView } from "@/components/forms/form-view";
import { cn } from "@/components/ui/cn";
import { Checkbox } from "@/components/ui/input";
import { Badge } from "@/components/ui/notice";
import { own } from "@/lib/engine/collections";
import type { Line } from "@/lib/engine/schema/cart";
import { patched, withNewIds } from "@/lib/quotes/line-tree";
import type { Offer } from "@/lib/quotes/screen/offers";
import type { OptionGroup } from "@/lib/quotes/screen/preview";
import { ProductSearch } from "../adding/product-search";
import { useNotation } from "../use-notation";
import { CHOICE_ROW, ChargeChoices } from "./charge-choices";
import type { LineDraft } from "./use-line-draft";

interface Props {
  draft: LineDraft;
  line: Line;
}

function countText({ min, max }: OptionGroup): string {
  if (max === undefined) return min === 0 ? "Choose any" : `Choose at least ${min}`;
  if (min === max) return `Choose ${min}`;
  return min === 0 ? `Choose up to ${max}` : `Choose ${min} to ${max}`;
}

function GroupChoices({ draft, line, group }: Props & { group: OptionGroup }): ReactNode {
  const { amount } = useNotation();
  const isMember = (option: Line): boolean => (option.group ?? draft.priced(option.id)?.group) === group.name;
  const members = line.options?.filter(isMember) ?? [];
  const byRule =
    draft.preview?.priced.filter((other) => other.parent === line.id && other.group === group.name && other.addedBy) ??
    [];
  const count = members.length + byRule.length;
  const setOptions = (change: (options: Line[]) => Line[]): unknown =>
    draft.change(line.id, (current) => ({ ...current, options: change(current.options ?? []) }));
  // Where there is room for one, choosing another swaps it.
  const add = (offer: Offer, quantity?: string): unknown =>
    setOptions((options) => [
      ...options.filter((option) => group.max !== 1 || !isMember(option)),
      { ...withNewIds(offer.line), group: group.name, quantity },
    ]);
  const isFull = group.max !== undefined && group.max !== 1 && count >= group.max;

  // An option keeps its row, and so the focus, when it is chosen or dropped.
  const listed = group.options.map((offer) => ({
    key: offer.code,
    offer,
    option: members.find(({ product }) => product === offer.code),
  }));
  const others = members
    .filter((option) => !listed.some((row) => row.option === option))
    .map((option) => ({ key: option.id, offer: undefined, option }));
  const rows = [...listed, ...others].filter(
    ({ offer, option }) => option || !byRule.some(({ product }) => product === offer?.code),
  );
  return (
    <fieldset className="mt-4 min-w-0">
      <legend className="flex items-center gap-2 pb-1 font-semibold">
        {group.label}{" "}
        <Badge tone={count < group.min || count > (group.max ?? Infinity) ? "danger" : "neutral"}>
          {countText(group)}
        </Badge>
      </legend>
      {group.description && <p className="pb-1 text-[13px] text-muted">{group.description}</p>}
      {rows.map(({ key, offer, option }) => {
        const name = offer?.name ?? draft.priced(option?.id ?? "")?.name ?? option?.product ?? "";
        return (
          <div key={key} className="relative border-t">
            <Checkbox
              id={`${line.id} ${group.name} ${key}`}
              className="absolute top-3.5 left-0"
              checked={option !== undefined}
              disabled={option ? offer?.required : isFull}
              onChange={() =>
                option ? setOptions((options) => options.filter(({ id }) => id !== option.id)) : offer && add(offer)
              }
            />
            <LineChoices draft={draft} line={option} price={offer?.price}>
              <span className="ml-6 flex min-h-8 items-center gap-2">
                <label
                  htmlFor={`${line.id} ${group.name} ${key}`}
                  title={offer?.description}
                  className="wrap-anywhere cursor-pointer"
                >
                  {name}
                </label>
                {offer?.required && <Badge>Required</Badge>}
              </span>
            </LineChoices>
          </div>
        );
      })}
      {byRule.map(({ id, name, addedBy, netTotal }) => (
        <p key={id} className="flex min-h-11 items-center gap-2 border-t pl-6">
          {name} <Badge>Added by the rule “{addedBy}”</Badge>{" "}
          <span className="ml-auto tabular-nums">{amount(netTotal)}</span>
        </p>
      ))}
      {group.searchable && !isFull && (
        <ProductSearch
          label={`Add to ${group.label}`}
          placeholder={`Add to ${group.label}`}
          className="mt-1 max-w-sm"
          place={{ bundle: line.product, group: group.name }}
          onPick={add}
        />
      )}
    </fieldset>
  );
}

/** A line's charges, inputs and option groups, and so on down through nested bundles. `children` names an option. */
export function LineChoices({
  draft,
  line,
  price,
  children,
}: {
  draft: LineDraft;
  line?: Line;
  price?: string;
  children?: ReactNode;
}): ReactNode {
  const { currency } = useNotation();
  const priced = line && draft.priced(line.id);
  const sheet = line && own(draft.preview?.products, line.product);
  if (!line || !priced || !sheet) {
    return (
      <div className="flex items-center justify-between gap-3 py-1.5">
        {children} <span className="shrink-0 text-[13px] text-muted tabular-nums">{price}</span>
      </div>
    );
  }
  const parts = { draft, line, priced, sheet };
  const change = (changes: (current: Line) => Partial<Line>): Promise<void> =>
    draft.change(line.id, (current) => ({ ...current, ...changes(current) }));
  return (
    <>
      {!children && (
        <div aria-hidden className={cn(CHOICE_ROW, "border-b font-medium text-muted text-xs max-sm:hidden")}>
          <span>Charge</span> <span>Quantity</span> <span>Term</span> <span className="text-right">Net</span>
        </div>
      )}
      <ChargeChoices {...parts} index={0}>
        {children}
      </ChargeChoices>
      <div className={cn("empty:hidden", children && "mb-2 ml-2 border-l pl-4")}>
        {priced.charges.map(({ type }, index) => index > 0 && <ChargeChoices key={type} {...parts} index={index} />)}
        {priced.form && (
          <div className="py-3">
            <FormView
              layout={sheet.layout}
              attributes={sheet.attributes}
              state={priced.form}
              currency={currency}
              pressed={line.actions}
              onChange={(name, value) => change(({ fields = {} }) => ({ fields: patched(fields, { [name]: value }) }))}
              onAction={(name, pressed) =>
                pressed
                  ? draft.press(line.id, name)
                  : change(({ actions }) => ({ actions: actions?.filter((other) => other !== name) }))
              }
            />
          </div>
        )}
        {sheet.groups.map((group) => (
          <GroupChoices key={group.name} draft={draft} line={line} group={group} />
        ))}
      </div>
    </>
  );
}
