import {
  chargedQuantity,
  costOf,
  finalOf,
  hasAmounts,
  listOf,
  mrrOf,
  netOf,
  settledNetOf,
  systemOf,
  termOf,
} from "./cart/figures";
import { groupView } from "./cart/group-view";
import { quantityLock, termLock } from "./cart/locks";
import type { Pricing } from "./cart/pricing";
import type { Cell, ChargeState, LineState } from "./cart/state";
import type { CompiledForm } from "./catalog/compiled";
import { compareWithContract } from "./changes/compare";
import type { Money } from "./money/money";
import { fractionOf, Ratio } from "./money/ratio";
import { billedUnits, upliftOf } from "./prices/list-price";
import { quoteFigures } from "./prices/quote-figures";
import type { PricedCart, PricedCharge, PricedGroup, PricedLine, PricedSegment } from "./result";
import { describeApproval } from "./rules/actions";
import { formatDay } from "./terms/days";
import { frequencyLock } from "./terms/resolve-terms";

const SHOWN_DECIMALS = 6;
const QUANTITY_DECIMALS = 24;

type Write = Money["text"];

/** A kept cell whose net amount stands differs from last time only by its share of the quote's discounts. */
function describeSegment(cell: Cell, write: Write): PricedSegment {
  const { money, options } = cell.charge.line.pricing;
  const mrr = mrrOf(cell);
  const base = cell.described?.net === cell.net ? cell.described.segment : describeUpToNet(cell, write);
  if (options.kept && base !== cell.described?.segment) cell.described = { net: cell.net, segment: base };
  const segment = options.kept ? { ...base } : base;
  segment.finalTotal = hasAmounts(cell) ? write(cell.amount) : null;
  segment.mrr = mrr === undefined ? null : money.text(mrr);
  return segment;
}

function describeUpToNet(cell: Cell, write: Write): PricedSegment {
  const { selected, charge } = cell;
  const priced = hasAmounts(cell);
  const { decimals } = charge.line.pricing.money;
  const listUnitPrice = cell.charged ? cell.unitPrice.text(SHOWN_DECIMALS, decimals) : null;
  const net = netUnitPrice(cell);
  return {
    startDate: formatDay(cell.start),
    endDate: formatDay(cell.end),
    selected,
    selectable: cell.selectable,
    quantity: charge.line.action === "TERMINATE" ? "0" : cell.quantity.text(QUANTITY_DECIMALS),
    term: charge.period.family === "once" ? null : cell.length.over(charge.period.length).text(SHOWN_DECIMALS),
    addedQuantity: cell.paidQuantity && chargedQuantity(cell).text(QUANTITY_DECIMALS),
    listUnitPrice,
    netUnitPrice: !cell.charged || net === cell.unitPrice ? listUnitPrice : net.text(SHOWN_DECIMALS, decimals),
    listTotal: priced ? write(cell.list) : null,
    netTotal: priced ? write(cell.net) : null,
    finalTotal: null,
    mrr: null,
    orderAction: cell.removal ? "updateProduct" : null,
  };
}

function netUnitPrice(cell: Cell): Ratio {
  const net = cell.change ? cell.net + cell.change.before.final : cell.net;
  const units = net === cell.list && !cell.change ? Ratio.ZERO : billedUnits(cell);
  if (units.isZero()) return cell.unitPrice;
  const { choice, line } = cell.charge;
  const { money } = line.pricing;
  // A typed price comes back as typed, not as its rounded total divided again.
  const typed = choice.unitPrice === undefined ? undefined : Ratio.parse(choice.unitPrice).times(upliftOf(cell));
  return typed && money.round(typed.times(units)) === net ? typed : money.exact(net).over(units);
}

function describeCharge(charge: ChargeState, write: Write): PricedCharge {
  const segments = charge.cells.map((cell) => describeSegment(cell, write));
  const first = segments.find((segment) => segment.listUnitPrice !== null);
  const only = segments.length === 1 ? segments[0] : undefined;
  const [list, system] = [listOf(charge), systemOf(charge)];
  const listTotal = only?.listTotal ?? write(list);
  const quantityReason = quantityLock(charge);
  const termReason = termLock(charge);
  return {
    type: charge.definition.source.type,
    recurrence: charge.period.recurrence,
    optional: charge.definition.source.optional,
    quantity: segments[0]?.quantity ?? "0",
    term: only ? only.term : (termOf(charge)?.text(SHOWN_DECIMALS) ?? null),
    quantityEditable: !quantityReason,
    termEditable: !termReason,
    quantityLock: quantityReason,
    termLock: termReason,
    listUnitPrice: first?.listUnitPrice ?? charge.line.pricing.money.text(0n),
    netUnitPrice: first?.netUnitPrice ?? charge.line.pricing.money.text(0n),
    listTotal,
    systemTotal: system === list ? listTotal : write(system),
    netTotal: only?.netTotal ?? write(settledNetOf(charge)),
    finalTotal: only?.finalTotal ?? write(finalOf(charge)),
    segments,
    steps: charge.steps ?? [],
  };
}

function describeLine(line: LineState, write: Write): PricedLine {
  const { choices } = line;
  const charges = line.charges.map((charge) => describeCharge(charge, write));
  const only = charges.length === 1 ? charges[0] : undefined;
  const described: PricedLine = {
    id: choices.id,
    parent: line.parent?.choices.id ?? null,
    product: choices.product,
    name: line.product.source.name,
    group: line.group?.source.name ?? "",
    action: line.action,
    quantity: charges[0]?.quantity ?? "0",
    startDate: formatDay(line.start),
    endDate: formatDay(line.end),
    frequencyEditable: frequencyLock(line) === undefined,
    listTotal: only?.listTotal ?? write(listOf(line)),
    systemTotal: only?.systemTotal ?? write(systemOf(line)),
    netTotal: only?.netTotal ?? write(netOf(line)),
    finalTotal: only?.finalTotal ?? write(finalOf(line)),
    upfront: line.pricing.money.text(line.upfront),
    charges,
  };
  const cost = costOf(line);
  if (cost !== undefined) [described.cost, described.margin] = [write(cost), write(finalOf(line) - cost)];
  const anchor = line.action === "RENEW" ? undefined : line.charges[0].cells[0]?.change?.segment?.source.anchor;
  if (anchor) described.billedFrom = anchor;
  if (line.location) described.location = line.location;
  if (choices.note) described.note = choices.note;
  if (choices.discount) described.discount = choices.discount;
  if (line.optional) described.optional = true;
  if (line.addedBy) described.addedBy = line.addedBy.source.name;
  if (line.outputs) described.outputs = line.outputs;
  if (line.form) described.form = line.form;
  return described;
}

function describeGroups(pricing: Pricing): PricedGroup[] {
  const { text } = pricing.money;
  return pricing.template.groups.map((group) => {
    const view = groupView(pricing, undefined, group);
    const { list, system, net } = view.subtotals();
    return {
      name: group.source.name,
      label: group.label,
      listSubtotal: text(list),
      systemSubtotal: text(system),
      netSubtotal: text(net),
      total: text(view.total()),
    };
  });
}

function confidentialNames({ template, lines }: Pricing): string[] {
  const forms = new Set<CompiledForm>([template.form]);
  for (const line of lines) if (line.form) forms.add(line.product.form);
  const inputs = [...forms]
    .flatMap((form) => [...form.inputs])
    .filter(([, { value }]) => typeof value === "object" && "confidential" in value && value.confidential);
  const outputs = template.outputs.filter(({ formula }) => formula.confidential);
  return [...new Set([...inputs.map(([name]) => name), ...outputs.map(({ source }) => source.name)])];
}

export function buildResult(pricing: Pricing): PricedCart {
  const { money, total, subtotal, tax } = pricing;
  const { list, oneTime, mrr, arr, cost, effectiveDiscount } = quoteFigures(pricing);
  const approvals = pricing.approvals.map((approval) => describeApproval(pricing, approval));
  const hidden = confidentialNames(pricing);
  return {
    currency: money.currency,
    today: pricing.today,
    startDate: formatDay(pricing.start),
    endDate: formatDay(pricing.end),
    listTotal: money.text(list),
    subtotal: money.text(subtotal),
    discount: money.text(subtotal - total),
    total: money.text(total),
    tax: money.text(tax),
    grandTotal: money.text(total + tax),
    upfront: money.text(pricing.upfront),
    oneTime: money.text(oneTime),
    recurring: money.text(total - oneTime),
    mrr: money.text(mrr),
    arr: money.text(arr),
    effectiveDiscount: effectiveDiscount.text(SHOWN_DECIMALS),
    ...(cost !== undefined && { cost: money.text(cost), margin: money.text(total - cost) }),
    ...(cost !== undefined &&
      total !== 0n && {
        marginPercent: fractionOf(total - cost, total)
          .times(Ratio.HUNDRED)
          .text(2),
      }),
    adjustments: pricing.adjustments,
    taxes: pricing.taxes,
    ...(pricing.form && { form: pricing.form }),
    ...(hidden.length > 0 && { confidentialNames: hidden }),
    ...(pricing.change && { change: compareWithContract(pricing, pricing.change) }),
    lines: pricing.lines.map((line) => describeLine(line, money.text)),
    groups: describeGroups(pricing),
    messages: pricing.messages,
    approvals,
  };
}
