import { z } from "zod";
import { moneyOf } from "../money/money";
import type { Amount, PricedCart } from "../result";

const amount = z.string().regex(/^-?\d+(\.\d+)?$/, "Must be an amount, such as 12.50.");

/** What of a result must stay the same for a quote to count as unchanged. */
export const digestSchema = z.strictObject({
  currency: z.string(),
  total: amount,
  tax: amount,
  upfront: amount,
  lines: z.array(z.strictObject({ id: z.string(), name: z.string(), total: amount })),
  approvals: z.array(z.strictObject({ approver: z.string(), rule: z.string() })),
  errors: z.array(z.strictObject({ id: z.string(), text: z.string() })),
});
export type Digest = z.output<typeof digestSchema>;

export interface ResultDifference {
  changed: boolean;
  before: Pick<Digest, "currency" | "total" | "tax" | "upfront">;
  after: ResultDifference["before"];
  /** The new total less the old; absent where the currency changed. */
  delta?: Amount;
  /** The first few of the `lineCount` lines that changed, came or went. */
  lines: { id: string; name: string; before?: Amount; after?: Amount }[];
  lineCount: number;
  approvalsAdded: Digest["approvals"];
  approvalsRemoved: Digest["approvals"];
  errorsAdded: string[];
  errorsRemoved: string[];
}

const LISTED = 50;

export function digestOf({ currency, total, tax, upfront, lines, approvals, messages }: PricedCart): Digest {
  // The id of a line that a rule added holds its product's code, which a rename would change.
  const added = new Map<string, number>();
  function lastingId({ id, addedBy }: PricedCart["lines"][number]): string {
    if (addedBy === undefined) return id;
    added.set(addedBy, (added.get(addedBy) ?? 0) + 1);
    return `added/${addedBy}/${added.get(addedBy)}`;
  }
  const needs = new Map(approvals.map(({ approver, rule }) => [`${approver}\n${rule}`, { approver, rule }]));
  return {
    currency,
    total,
    tax,
    upfront,
    lines: lines.map((line) => ({ id: lastingId(line), name: line.name, total: line.finalTotal })),
    approvals: [...needs.values()],
    errors: messages
      .filter(({ level }) => level === "error")
      .map(({ code, line, rule, text }) => ({ id: [code, line, rule].join("/"), text })),
  };
}

function missingFrom<Item>(others: Item[], items: Item[], keyOf: (item: Item) => string): Item[] {
  const known = new Set(others.map(keyOf));
  return items.filter((item) => !known.has(keyOf(item)));
}

export function compareDigests(old: Digest, now: Digest): ResultDifference {
  const figures = ({ currency, total, tax, upfront }: Digest): ResultDifference["before"] => ({
    currency,
    total,
    tax,
    upfront,
  });
  const [before, after] = [figures(old), figures(now)];
  const oldTotals = new Map(old.lines.map(({ id, total }) => [id, total]));
  const lines = [
    ...missingFrom(now.lines, old.lines, ({ id }) => id).map(({ id, name, total }) => ({ id, name, before: total })),
    ...now.lines
      .filter(({ id, total }) => oldTotals.get(id) !== total)
      .map(({ id, name, total }) => ({ id, name, before: oldTotals.get(id), after: total })),
  ];
  const approvalsOnly = (of: Digest, other: Digest): Digest["approvals"] =>
    missingFrom(other.approvals, of.approvals, ({ approver, rule }) => `${approver}\n${rule}`);
  const errorsOnly = (of: Digest, other: Digest): string[] =>
    [...new Set(missingFrom(other.errors, of.errors, ({ id }) => id).map(({ text }) => text))].slice(0, LISTED);
  const lists = {
    lines: lines.slice(0, LISTED),
    approvalsAdded: approvalsOnly(now, old),
    approvalsRemoved: approvalsOnly(old, now),
    errorsAdded: errorsOnly(now, old),
    errorsRemoved: errorsOnly(old, now),
  };
  const money = moneyOf(after.currency);
  const delta = money.text(money.parse(after.total) - money.parse(before.total));
  return {
    changed: JSON.stringify(before) !== JSON.stringify(after) || Object.values(lists).some((list) => list.length > 0),
    before,
    after,
    ...(before.currency === after.currency && { delta }),
    lineCount: lines.length,
    ...lists,
  };
}
