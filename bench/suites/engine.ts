import { decorateCartTotals } from "@medusajs/utils";
import { Decimal } from "decimal.js";
import { compileCatalog, priceCart } from "@/lib/engine";
import type { Cart } from "@/lib/engine/schema/cart";
import { milliseconds, race, report } from "../measure";
import { workloadCarts, workloadCatalog } from "../workload";

const source = workloadCatalog();
const catalog = compileCatalog(source);
const price = (cart: Cart): string => priceCart(catalog, cart, { explain: false }).total;

function plainItems({ lines }: Cart): { unitPrice: string; quantity: string; percent: string }[] {
  const prices = new Map(source.prices.map(({ product, listPrice }) => [product, String(listPrice)]));
  return lines.map(({ product, quantity = "1", discount }) => ({
    unitPrice: prices.get(product) ?? "0",
    quantity,
    percent: discount?.value ?? "0",
  }));
}

const { full, plain } = workloadCarts(1000);
const items = plainItems(plain);
const listOf = ({ unitPrice, quantity }: (typeof items)[number]): Decimal =>
  new Decimal(unitPrice).times(quantity).toDecimalPlaces(2);
const cutOf = (list: Decimal, percent: string): Decimal => list.times(percent).div(100).toDecimalPlaces(2);
const floor = (): string =>
  items
    .reduce((total, item) => {
      const list = listOf(item);
      return total.plus(list.minus(cutOf(list, item.percent)));
    }, new Decimal(0))
    .toFixed(2);

// Medusa is handed each discount as a ready amount, and changes the cart that it is given.
const cuts = items.map((item) => cutOf(listOf(item), item.percent).toFixed());
function medusa(): string {
  const lines = items.map(({ unitPrice, quantity }, i) => ({
    id: `l${i}`,
    unit_price: unitPrice,
    quantity,
    adjustments: [{ amount: cuts[i] ?? "0" }],
  }));
  return Number(decorateCartTotals({ items: lines }).total).toFixed(2);
}
if (new Set([price(plain), floor(), medusa()]).size !== 1)
  throw new Error("The contenders disagree on the plain cart's total.");

const small = await race(45, { plain: () => price(plain), full: () => price(full), medusa, floor });
const large = workloadCarts(10_000).full;
// Ten small carts in a row, so that both sides pay their share of garbage collection.
const growth = await race(15, {
  tenSmall: () => Array.from({ length: 10 }, () => price(full)),
  large: () => price(large),
});
const [lead, factor] = [small.medusa / small.plain, (growth.large / growth.tenSmall) * 10];
report(
  { measure: "Bare decimal.js loop, 1,000 plain lines", value: milliseconds(small.floor) },
  { measure: "Medusa's totals, 1,000 plain lines", value: milliseconds(small.medusa) },
  {
    measure: "Plain cart, 1,000 lines",
    value: `${milliseconds(small.plain)}, ${lead.toFixed(1)}× faster than Medusa`,
    target: "5× faster",
    met: lead >= 5,
  },
  {
    measure: "Full cart, 1,000 lines, 200 rules",
    value: milliseconds(small.full),
    target: "Medusa's time on the plain cart",
    met: small.full <= small.medusa,
  },
  {
    measure: "Full cart, 10,000 lines",
    value: `${milliseconds(growth.large)}, ${factor.toFixed(1)}× that of 1,000`,
    target: "12×",
    met: factor <= 12,
  },
);
