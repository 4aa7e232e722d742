import { amount, monthly, percent } from "@/test/support/pricing";
import { book, bundle, every, gives, line, once, perMonth, refuses, within } from "@/test/support/pricing-cases";

const M = perMonth("M", "100");
const Y3 = { endDate: "2028-12-31" };
const y2 = (more = {}) => ({ startDate: "2027-01-01", ...more });
const y3 = (more = {}) => ({ startDate: "2028-01-01", ...more });

const ramp = (...segments) => [line("M", { segments })];
const extra = (charge) => ({
  code: "M",
  charges: [monthly(), { type: "S", ...charge }],
  price: ["100", { charge: "S", listPrice: 10 }],
});
const pick = (selected) => ({ charges: { S: { selected } } });
refuses("a segment on the first day", "invalid", [M], ramp({ startDate: "2026-01-01" }));
refuses("a segment after the end", "invalid", [M], ramp(y2()));
refuses("segments out of order", "invalid", [M], ramp(y3(), y2()), Y3);
refuses("two segments on a day", "invalid", [M], ramp(y2(), y2()), Y3);
gives("a segment on the last day", [M], ramp({ startDate: "2026-12-31", quantity: 2 }), {
  "M.c0.s0.listTotal": "1196.77",
  "M.c0.s1.listTotal": "6.45",
});
gives(
  "a quantity carries on",
  [M],
  ramp(y2({ quantity: 2 }), y3()),
  { total: "6000.00", "M.quantity": "1", "M.c0.term": "36" },
  Y3,
);
gives(
  "a segment's quantity is checked",
  [M],
  ramp(y2({ quantity: 0 })),
  { errors: ["quantity_out_of_range"], total: "1200.00" },
  Y3,
);
gives(
  "a negative uplift",
  [M],
  ramp(y2({ upliftPercent: -5 })),
  { errors: ["discount_out_of_range"], total: "3600.00" },
  Y3,
);
gives(
  "an uplifted price keeps its decimals",
  [perMonth("M", "0.01")],
  [line("M", { quantity: 1000, segments: [y2({ upliftPercent: 3 })] })],
  "367.20",
  Y3,
);
gives(
  "an uplift raises flat fees",
  [perMonth("M", { method: "volume", tiers: [{ price: 1, flatFee: 9 }] })],
  ramp(y2({ upliftPercent: 10 })),
  "384.00",
  Y3,
);
gives(
  "an uplift stays on its line",
  [bundle(M), perMonth("O", "10", { cascadeTerm: true })],
  [within("M", [line("O")], { segments: [y2({ upliftPercent: 10, discount: percent(5) })] })],
  { "O.netTotal": "360.00", "O.c0.segments.length": 2 },
  Y3,
);
gives(
  "no price in one segment",
  [perMonth("M", { method: "volume", tiers: [{ upTo: 1, price: 1 }] })],
  ramp(y2({ quantity: 2 })),
  { total: "0.00", errors: ["no_price"] },
  Y3,
);
gives(
  "a short charge has no later segments",
  [extra({ recurrence: "monthly", defaultTerm: 18 })],
  ramp(y2(), y3()),
  { "M.c1.segments.length": 2, "M.c1.s1.term": "6", "M.c1.s1.endDate": "2027-06-30" },
  Y3,
);
gives("a line ends with its longest charge", [extra({ recurrence: "monthly", defaultTerm: 24 })], ramp(y2()), {
  "M.c0.segments.length": 1,
  "M.c1.segments.length": 2,
});
gives(
  "whole months split by anniversary",
  [M],
  ramp({ startDate: "2026-04-16" }),
  { "M.c0.s0.term": "3.5", "M.c0.s1.term": "8.5" },
  { endDate: "2026-12-20", ...book({ proration: "wholeMonths" }) },
);
gives(
  "daily splits by days",
  [perMonth("M", "365")],
  ramp({ startDate: "2026-02-01" }),
  { "M.c0.s0.listTotal": "372.00" },
  book({ proration: "daily" }),
);
gives(
  "a one-time charge is charged once",
  [extra({})],
  ramp(y2({ upliftPercent: 10 })),
  { "M.c1.listTotal": "10.00" },
  Y3,
);
gives(
  "when first selected, with the uplift",
  [extra({ optional: true })],
  ramp(y2({ upliftPercent: 10, ...pick(true) }), y3()),
  { "M.c1.s0.listTotal": null, "M.c1.s1.listTotal": "11.00", "M.c1.s2.listTotal": "0.00" },
  Y3,
);
gives(
  "new devices at the raised price",
  [extra({ cascadeQuantity: true })],
  ramp(y2({ quantity: 3, upliftPercent: 10 })),
  { "M.c1.s1.listTotal": "22.00" },
  Y3,
);
gives(
  "a rate is not charged again",
  [extra({ recurrence: "hourly", cascadeQuantity: true, defaultTerm: 5 })],
  ramp(y2({ quantity: 3 })),
  { "M.c1.listTotal": "50.00" },
  Y3,
);

const cheaper = once("M", { method: "volume", tiers: [{ upTo: 10, price: 10 }, { price: 5 }] });
gives(
  "a rise is never below 0",
  [cheaper],
  [line("M", { quantity: 10, segments: [y2({ quantity: 11 }), y3({ quantity: 12 })] })],
  "105.00",
  Y3,
);

const chosen = extra({ recurrence: "monthly", optional: true, selectedByDefault: true });
gives(
  "deselected on the line is no removal",
  [chosen],
  [line("M", { ...pick(false), segments: [y2(pick(false)), y3(pick(true))] })],
  { "M.c1.netTotal": "120.00", "M.c1.s1.selectable": true },
  Y3,
);
gives(
  "a removal",
  [chosen],
  ramp(y2(pick(false)), y3(pick(false))),
  {
    "M.c1.s1.orderAction": "updateProduct",
    "M.c1.s1.mrr": null,
    "M.c1.s2.selectable": false,
    "M.c1.s2.orderAction": null,
  },
  Y3,
);
gives("a required charge cannot be deselected", [extra({})], [line("M", pick(false))], "1210.00");
gives(
  "a multiplied option follows the ramp",
  [bundle(M), perMonth("O", "1", {}, { quantity: { multiplyByParent: true } })],
  [within("M", [line("O", { quantity: 2, segments: [y3({ quantity: 3 })] })], { segments: [y2({ quantity: 5 })] })],
  { "O.listTotal": "324.00" },
  Y3,
);
gives(
  "a later option starts at the ramped quantity",
  [bundle(M), perMonth("O", "1", { cascadeQuantity: true })],
  [within("M", [line("O", y3())], { segments: [y2({ quantity: 5 })] })],
  { "O.listTotal": "60.00", "O.quantity": "5" },
  Y3,
);
gives(
  "an amount is taken once",
  [M],
  [line("M", { discount: amount(100), segments: [y2(), y3({ discount: percent(0) })] })],
  { "M.c0.s1.netTotal": "1150.00", total: "3500.00" },
  Y3,
);
gives(
  "mrr is after the cart's discount",
  [every("semiMonthly", "M", "100")],
  ramp(),
  { "M.c0.s0.mrr": "180.00" },
  { discount: percent(10) },
);
gives("ARR is not twelve rounded months", [every("yearly", "Y", "100")], [line("Y")], { mrr: "8.33", arr: "100.00" });
