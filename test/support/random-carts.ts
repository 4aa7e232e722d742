import fc from "fast-check";
import { PRORATIONS } from "@/lib/engine/schema/catalog";
import { shiftDate } from "@/lib/engine/terms/days";
import { catalogWith } from "./catalogs";
import { amount, discountRule, monthly, percent } from "./pricing";

const tiers = [{ upTo: "10", price: "9.99" }, { upTo: "50", price: "7.333", flatFee: "5" }, { price: "5.01" }];
const related = (more) => ({
  method: "related",
  related: { adjustment: { type: "percentOf", value: "17.5" }, ...more },
});

/** One product of each kind that the engine knows, with awkward prices. */
const PRODUCTS = [
  { code: "Desk", family: "Goods", price: { listPrice: "333.33", unitCost: "200.005" } },
  { code: "Credit", price: "-25.55", taxable: false },
  { code: "Fixed", price: "49.99", discount: { allowed: false } },
  { code: "Advice", charges: [{ type: "Fee", recurrence: "hourly", defaultTerm: "7.5" }], price: "120.10" },
  {
    code: "Cleaning",
    charges: [{ type: "Fee", recurrence: "biweekly" }],
    price: { method: "package", listPrice: "31", packageSize: "7" },
  },
  {
    code: "Seats",
    family: "Cloud",
    charges: [
      monthly(),
      { type: "Device", cascadeQuantity: true },
      monthly({ type: "Extra", optional: true, cascadeQuantity: true, cascadeTerm: true }),
    ],
    price: [
      { method: "tiered", tiers },
      { charge: "Device", method: "volume", tiers },
      { charge: "Extra", listPrice: "1.11" },
    ],
  },
  {
    code: "Suite",
    family: "Cloud",
    charges: [monthly()],
    groups: [{ name: "parts" }],
    price: { method: "block", tiers },
  },
  {
    code: "Follower",
    charges: [{ type: "Fee", recurrence: "yearly", cascadeQuantity: true, cascadeTerm: true }],
    price: "10.07",
  },
  { code: "Cable", quantity: { multiplyByParent: true }, price: "0.015" },
  {
    code: "Support",
    charges: [{ type: "Fee", recurrence: "quarterly" }],
    price: related({ families: ["Cloud"], appliesTo: "net" }),
  },
  {
    code: "Upkeep",
    charges: [{ type: "Fee", recurrence: "yearly" }],
    price: related({ products: ["Desk", "Support"], min: "10" }),
  },
];

const RULES = [
  discountRule("Bulk", "lineItemSubtotal", percent("3.3"), { triggerCondition: "cpq_quantity > 20" }),
  discountRule("Handling", "lineItemTotal", amount("-1.01"), { triggerCondition: 'cpq_code = "Desk"' }),
  discountRule("Table", "productGroupSubtotal", percent("1.7")),
  discountRule("Welcome", "quoteStart", amount("13.13")),
  discountRule("Close", "quoteEnd", percent("2.5"), { triggerCondition: "cpq_subtotal > 1000" }),
];

export const randomCatalog = fc
  .record({ proration: fc.constantFrom(...PRORATIONS), currency: fc.constantFrom("USD", "JPY", "JOD") })
  .map((book) =>
    catalogWith(PRODUCTS, {
      priceBooks: [{ name: "Main", ...book }],
      templates: [{ name: "Standard", rules: RULES, upfront: "cpq_one_time_total + cpq_first_period_total" }],
    }),
  );

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
export const randomQuantity = fc.integer({ min: 1, max: 80 }).map(String);
export const randomDiscount = fc.oneof(
  fc.integer({ min: 0, max: 4000 }).map((points) => percent((points / 100).toFixed(2))),
  fc.integer({ min: 0, max: 9 }).map((whole) => amount(`${whole}.37`)),
);

const randomLine = fc.record({
  product: fc.constantFrom(
    "Desk",
    "Credit",
    "Fixed",
    "Advice",
    "Cleaning",
    "Seats",
    "Seats",
    "Suite",
    "Support",
    "Upkeep",
  ),
  quantity: maybe(randomQuantity),
  discount: maybe(randomDiscount),
  location: fc.constantFrom(undefined, undefined, undefined, "North"),
  frequency: fc.constantFrom(undefined, undefined, "quarterly"),
  unitPrice: fc.constantFrom(undefined, undefined, undefined, undefined, "6.5"),
  extra: fc.boolean(),
  changes: fc.uniqueArray(
    fc.record({
      day: fc.integer({ min: 1, max: 399 }),
      quantity: maybe(randomQuantity),
      upliftPercent: maybe(fc.constant("4.5")),
      discount: maybe(randomDiscount),
    }),
    { maxLength: 3, selector: ({ day }) => day },
  ),
});

/** A valid cart of 400 to 1,100 days. */
export const randomCart = fc
  .record({
    offset: fc.integer({ min: 0, max: 800 }),
    days: fc.integer({ min: 400, max: 1100 }),
    discount: maybe(randomDiscount),
    lines: fc.array(randomLine, { minLength: 1, maxLength: 7 }),
  })
  .map(({ offset, days, discount, lines }) => {
    const startDate = shiftDate("2026-01-01", { days: offset });
    return {
      priceBook: "Main",
      today: "2026-01-01",
      startDate,
      endDate: shiftDate(startDate, { days }),
      discount,
      taxes: [{ name: "Tax", percent: "9.975" }],
      lines: lines.map(({ extra, changes, ...line }, i) => ({
        ...line,
        id: `l${i}`,
        charges: line.product === "Seats" ? { Extra: { selected: extra } } : undefined,
        segments: changes
          .toSorted((a, b) => a.day - b.day)
          .map(({ day, ...change }) => ({ startDate: shiftDate(startDate, { days: day }), ...change })),
        options:
          line.product === "Suite"
            ? ["Follower", "Cable"].map((product) => ({ id: `l${i}-${product}`, product }))
            : undefined,
      })),
    };
  });

/** An amount in minor units, for exact sums. */
export const minor = (text) => BigInt((text ?? "0").replace(".", ""));
export const totalOf = (items, key) => items.reduce((total, item) => total + minor(item[key]), 0n);
