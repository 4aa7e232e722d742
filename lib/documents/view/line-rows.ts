import { Decimal } from "decimal.js";
import { type CompiledCatalog, discountGiven } from "@/lib/engine";
import type { LineAction, PricedCharge, PricedLine, PricedSegment } from "@/lib/engine/result";
import type { Output } from "@/lib/engine/schema/catalog";
import { isEmptyField } from "@/lib/engine/schema/field-checks";
import { labelOf } from "@/lib/engine/schema/layout";
import { PERIODS } from "@/lib/engine/terms/recurrence";
import type { Format } from "@/lib/format/format";
import { showFieldValue } from "@/lib/rules/show-field-value";
import type { DocumentTemplate } from "../template-schema";
import type { Row } from "./quote-view";

export interface RowContext {
  catalog: CompiledCatalog;
  format: Format;
  currency: string;
  /** The quote's own dates, which a line does not repeat. */
  startDate: string;
  endDate: string;
  outputs: Output[];
  /** Whether the quote changes a subscription. */
  isChange: boolean;
  template: Pick<DocumentTemplate, "showDiscounts" | "showInputs">;
}

type Figures = Pick<Row, "quantity" | "term" | "unitPrice" | "per" | "discount" | "amount">;

const NO_FIGURES: Figures = { quantity: "", term: "", unitPrice: "", per: "", discount: "", amount: "" };
const SHOWN_TERM_DECIMALS = 2;

export const ACTION_WORDS: Record<LineAction, string> = {
  ADD: "Added",
  UPDATE: "Changed",
  RENEW: "Renewed",
  TERMINATE: "Ended",
  NO_UPDATE: "Unchanged",
};

export const isZero = (amount: string): boolean => !/[1-9]/.test(amount);
export const isPositive = (amount: string): boolean => !amount.startsWith("-") && !isZero(amount);

export function dateRange(format: Format, { startDate, endDate }: { startDate: string; endDate: string }): string {
  return `${format.date(startDate)} – ${format.date(endDate)}`;
}

function termText({ format }: RowContext, charge: PricedCharge, term: string | null): string {
  if (term === null) return "";
  const { one, many } = PERIODS[charge.recurrence];
  const shown = new Decimal(term).toDecimalPlaces(SHOWN_TERM_DECIMALS).toFixed();
  return `${format.number(shown)} ${shown === "1" ? one : many}`;
}

/** A price above the list price is simply the price: the buyer is shown no list price to compare it with. */
function figures(
  context: RowContext,
  charge: PricedCharge,
  part: PricedCharge | PricedSegment,
  priced: boolean,
): Figures {
  const { format, currency, template } = context;
  const netTotal = part.netTotal ?? "0";
  const given = discountGiven({ listTotal: part.listTotal ?? "0", netTotal }, currency);
  const discounted = template.showDiscounts && isPositive(given);
  return {
    quantity: format.number(part.quantity),
    term: termText(context, charge, part.term),
    unitPrice: priced ? format.money(discounted ? charge.listUnitPrice : charge.netUnitPrice, currency) : "",
    per: priced && charge.term !== null ? `per ${PERIODS[charge.recurrence].one}` : "",
    discount: discounted ? format.money(`-${given}`, currency) : "",
    amount: format.money(netTotal, currency),
  };
}

function inputDetails({ catalog, format, currency }: RowContext, { product, form }: PricedLine): string[] {
  const { inputs = [], layout } = catalog.products.get(product)?.form ?? {};
  return [...inputs].flatMap(([name, { attribute }]) => {
    const value = form?.values[name];
    if (value === undefined || isEmptyField(value) || form?.hidden.includes(name) || attribute.type === "computed")
      return [];
    return [`${labelOf(attribute)}: ${showFieldValue(attribute, value, format, currency, layout)}`];
  });
}

function outputDetails({ outputs, format, currency }: RowContext, line: PricedLine): string[] {
  const writers: Record<Output["format"], (value: string) => string> = {
    currency: (value) => format.money(value, currency),
    number: format.number,
    percent: (fraction) => format.percent(new Decimal(fraction).times(100).toFixed(2)),
    text: (value) => value,
  };
  return outputs.flatMap((output) => {
    const value = line.outputs?.[output.name];
    return value ? [`${labelOf(output)}: ${writers[output.format](value)}`] : [];
  });
}

/** A line's note is internal, so it is not among these. */
function lineDetails(context: RowContext, line: PricedLine): string[] {
  const isDated = line.charges.some((charge) => PERIODS[charge.recurrence].dated && charge.segments.length === 1);
  const hasOwnDates = isDated && (line.startDate !== context.startDate || line.endDate !== context.endDate);
  const facts = [
    context.isChange && ACTION_WORDS[line.action],
    line.product !== line.name && line.product,
    line.location,
    hasOwnDates && dateRange(context.format, line),
    ...(context.template.showInputs ? inputDetails(context, line) : []),
    ...outputDetails(context, line),
  ];
  const description = context.catalog.products.get(line.product)?.source.description ?? "";
  return [description, facts.filter(Boolean).join(" · ")].filter(Boolean);
}

/** The line, then its further charges and ramp segments. Each amount stands once, so the column adds up. */
export function rowsOfLine(context: RowContext, line: PricedLine, depth: number): Row[] {
  const rows: Row[] = [];
  const add = (name: string, indent: number, shown: Figures, details: string[] = []): void => {
    const kind = rows.length === 0 ? "line" : "part";
    rows.push({ key: `${line.id} ${rows.length}`, kind, depth: depth + indent, name, details, ...shown });
  };
  line.charges.forEach((charge, index) => {
    const taken = charge.segments.filter((segment) => segment.selected || !isZero(segment.netTotal ?? "0"));
    // On a line that is already sold, amounts are differences, which no unit price or discount explains.
    const isDifference = ["UPDATE", "TERMINATE", "NO_UPDATE"].includes(line.action);
    if (index > 0 && (taken.length === 0 || (isDifference && isZero(charge.netTotal)))) return;
    const figuresOf = (part: PricedCharge | PricedSegment, priced: boolean): Figures => ({
      ...figures(context, charge, part, priced && !isDifference),
      ...(isDifference && { discount: "" }),
    });
    const isRamped = charge.segments.length > 1 && charge.term !== null;
    const shown = isRamped ? NO_FIGURES : figuresOf(charge, true);
    if (index === 0) add(line.name, 0, shown, lineDetails(context, line));
    else add(charge.type, 1, shown);
    if (!isRamped) return;
    for (const segment of taken) {
      // The engine gives a unit price for the first segment only; the others may have an uplift or another tier.
      const monthly =
        segment.mrr === null || isDifference ? [] : [`${context.format.money(segment.mrr, context.currency)} a month`];
      const isFirst = segment === charge.segments[0];
      add(dateRange(context.format, segment), index === 0 ? 1 : 2, figuresOf(segment, isFirst), monthly);
    }
  });
  return rows;
}
