import { amount, discountRule, percent } from "@/test/support/pricing";
import { bundle, every, gives, line, once, perMonth, within } from "@/test/support/pricing-cases";

const A = once("A", "100");
const B = once("B", "50");
const M = perMonth("M", "100");
const a = [line("A")];
const ab = [line("A"), line("B")];

const limited = (discount) => ({ ...A, discount });
const off = (discount) => [line("A", { discount })];
const out = { errors: ["discount_out_of_range"], total: "100.00" };
gives("0 is always allowed", [limited({ allowed: false, percentMin: 5 })], off(percent(0)), "100.00");
gives("below the minimum", [limited({ percentMin: 5 })], off(percent(4)), out);
gives("at the maximum", [limited({ percentMax: 20 })], off(amount(20)), "80.00");
gives("above the amount's maximum", [limited({ amountMax: 5 })], off(amount(6)), out);
gives("an amount need not reach the percent minimum", [limited({ percentMin: 5 })], off(amount(1)), "99.00");
gives("the wrong unit", [limited({ unit: "percent" })], off(amount(1)), { ...out, errors: ["discount_not_allowed"] });
gives("a negative line discount", [A], off(percent(-1)), out);
gives("over 100%", [A], off(percent(101)), out);
gives("a negative cart discount", [A], a, out, { discount: amount(-1) });
gives("a cart discount above its base", [A], a, out, { discount: amount("100.01") });
gives("a cart discount of its whole base", [A], a, "0.00", { discount: amount(100) });
gives("compounded to the limit", [limited({ percentMax: 19 })], off(percent(10)), "81.00", { discount: percent(10) });
gives(
  "compounded past the limit",
  [limited({ percentMax: 18 })],
  off(amount(10)),
  { ...out, total: "81.00", "messages.0.line": "A" },
  { discount: amount(9) },
);
gives(
  "negative amounts are in the base",
  [A, once("B", "-50")],
  ab,
  { total: "45.00", "A.finalTotal": "95.00" },
  { discount: percent(10) },
);
gives("a negative line takes no discount", [once("A", "-50")], off(percent(10)), "-50.00");
gives("ties go to the earlier", [A, once("B", "100")], ab, { "A.finalTotal": "99.99" }, { discount: amount("0.01") });
gives("an amount is rounded", [A], off(amount("0.005")), "99.99");

const rules = (...list) => ({
  rules: list.map(([stage, discount], index) => discountRule(`r${index}`, stage, discount)),
});
gives("a rule stops at zero", [A, once("B", "-50")], ab, "0.00", rules(["quoteEnd", amount(500)]));
gives(
  "a surcharge is shared",
  [A, B],
  ab,
  { "B.finalTotal": "60.00", discount: "-30.00" },
  rules(["quoteEnd", amount(-30)]),
);
gives("rules ignore the product's limits", [limited({ allowed: false })], a, "90.00", rules(["quoteEnd", percent(10)]));
gives(
  "quoteStart comes before the cart's",
  [A],
  a,
  { subtotal: "100.00", total: "45.00" },
  { discount: percent(50), ...rules(["quoteStart", amount(10)]) },
);
gives(
  "the amount limit is on the system total",
  [limited({ percentMax: 20 })],
  off(amount(11)),
  { ...out, total: "50.00" },
  rules(["lineItemSubtotal", percent(50)]),
);
gives(
  "a group's rule covers options",
  [bundle(A), B],
  [within("A", [line("B")])],
  { subtotal: "135.00", discount: "0.00", "B.netTotal": "50.00", "B.finalTotal": "45.00" },
  rules(["productGroupSubtotal", percent(10)]),
);
gives(
  "tax is on taxable final totals",
  [A, { ...B, taxable: false }],
  ab,
  { tax: "7.43", grandTotal: "142.43" },
  { discount: percent(10), taxes: [{ name: "T", percent: "8.25" }] },
);

const first = { template: { upfront: "cpq_first_period_total" } };
gives("a short first period", [every("yearly", "Y", "120")], [line("Y", { term: "0.5" })], { upfront: "60.00" }, first);
gives("the sold period is paid up front", [M], [line("M", { frequency: "quarterly" })], { upfront: "300.00" }, first);
gives(
  "a rate is not up front",
  [every("hourly", "H", "5")],
  [line("H")],
  { upfront: "0.00" },
  { template: { upfront: "cpq_one_time_total + cpq_first_period_total" } },
);
gives(
  "upfront is rounded by line",
  [A, once("B", "100")],
  ab,
  { upfront: "66.66" },
  { template: { upfront: "=cpq_one_time_total / 3" } },
);
gives("a failing upfront formula", [A], a, { errors: ["rule_failed"] }, { template: { upfront: "1/0" } });
