import { finalOf, netOf } from "../cart/figures";
import { groupView } from "../cart/group-view";
import type { Pricing } from "../cart/pricing";
import type { LineState } from "../cart/state";
import { creditContract } from "../changes/credit";
import { applyContracted } from "../changes/sold-prices";
import { Phase } from "../formula/phase";
import { sum } from "../money/money";
import { Ratio } from "../money/ratio";
import { applyRuleDiscount, type RuleDiscount } from "../rules/actions";
import { runForLine, runStage } from "../rules/run-rules";
import { applyCartDiscount } from "./cart-discount";
import { applyTypedDiscounts } from "./line-discounts";
import { listLine } from "./list-price";
import { listRelatedCharges } from "./related-price";

/** Takes a listed line to its net total. A related price may ask for that early, so it is done at most once. */
function discountLine(line: LineState): void {
  if (line.discounted) return;
  runForLine(line, "pricing", "lineItemSubtotal");
  if (line.sold) applyContracted(line, "system");
  for (const cell of line.cells) cell.system = cell.amount;
  applyTypedDiscounts(line);
  if (line.sold) applyContracted(line, "net");
  runForLine(line, "pricing", "lineItemTotal");
  for (const cell of line.cells) cell.net = cell.amount;
  line.discounted = true;
}

function addTaxes(pricing: Pricing): void {
  const { money } = pricing;
  const taxable = money.exact(
    sum(pricing.lines, (line) => (!line.optional && line.product.source.taxable ? finalOf(line) : 0n)),
  );
  pricing.taxes = (pricing.cart.taxes ?? []).map(({ name, percent }) => {
    const amount = money.round(taxable.times(Ratio.parse(percent).percent()));
    pricing.tax += amount;
    return { name, percent, amount: money.text(amount) };
  });
}

/** From list prices to the grand total. */
export function runWaterfall(pricing: Pricing): void {
  const waiting: RuleDiscount[] = [];
  runStage(pricing, "pricing", "quoteStart", (discount) => waiting.push(discount));

  pricing.enter(Phase.lineListed);
  for (const line of pricing.freshLines) listLine(line);
  listRelatedCharges(pricing, discountLine);
  for (const line of pricing.lines) discountLine(line);
  for (const line of pricing.lines) if (line.sold) creditContract(line);

  pricing.enter(Phase.linesPriced);
  pricing.total = sum(pricing.lines, (line) => (line.optional ? 0n : netOf(line)));
  runStage(pricing, "pricing", "productGroupSubtotal");
  pricing.subtotal = sum(pricing.template.groups, (group) => groupView(pricing, undefined, group).total());

  for (const discount of waiting) applyRuleDiscount(discount);
  applyCartDiscount(pricing);
  pricing.enter(Phase.groupsPriced);
  runStage(pricing, "pricing", "quoteEnd");

  addTaxes(pricing);
  pricing.enter(Phase.quotePriced);
}
