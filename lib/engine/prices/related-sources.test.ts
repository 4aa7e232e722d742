import { percent } from "@/test/support/pricing";
import { bundle, every, gives, line, once, perMonth, refuses, within } from "@/test/support/pricing-cases";

const A = once("A", "100");
const B = once("B", "50");
const M = perMonth("M", "100");
const Y3 = { endDate: "2028-12-31" };
const y2 = (more = {}) => ({ startDate: "2027-01-01", ...more });

const related = (more = {}, type = "percentOf", value = 10) => ({
  method: "related",
  related: { adjustment: { type, value }, ...more },
});
const R = (...settings) => once("R", related(...settings));
const ar = [line("A"), line("R")];
gives("percentMarkup", [A, R({}, "percentMarkup")], ar, { "R.listTotal": "110.00" });
gives("amountMarkup, times the quantity", [A, R({}, "amountMarkup")], [line("R", { quantity: 2 }), line("A")], {
  "R.listTotal": "220.00",
});
gives("factor, held under the maximum", [A, R({ max: 500 }, "factor")], ar, { "R.listTotal": "500.00" });
gives("a minimum with no source", [R({ min: 0 }, "amountDiscount")], [line("R")], { total: "0.00", texts: [] });
gives(
  "a source counts once",
  [{ ...A, family: "F" }, R({ products: ["A"], families: ["F"], categories: ["All"] })],
  ar,
  "110.00",
);
gives("empty lists match every line", [A, R({ products: [] })], ar, "110.00");
gives("a family nobody has", [A, R({ families: ["Z"] })], ar, "100.00");
gives("a charge type nobody has", [A, R({ chargeType: "Z" })], ar, "100.00");
gives("not a source for itself", [A, R()], [...ar, line("R", { id: "R2" })], "120.00");
gives("a location against none", [A, R()], [line("A", { location: "X" }), line("R")], "100.00");
gives(
  "an option takes its bundle's location",
  [bundle(A), R()],
  [within("A", [line("R")], { location: "X" })],
  "110.00",
);
gives("bundle scope at the top", [A, bundle(R({ scope: "bundle" })), B], [line("A"), within("R", [line("B")])], {
  "R.listTotal": "5.00",
});
gives(
  "where sees price fields",
  [once("A", { listPrice: 100, fields: { tier: "gold" } }), B, R({ where: "tier = 'gold' && cpq_quantity = 1" })],
  [...ar, line("B")],
  { "R.listTotal": "10.00" },
);
refuses("where sees no amounts", "bad_formula", [A, R({ where: "cpq_list_total_price > 1" })]);
gives("a failing where", [A, R({ where: "1/0" })], ar, { errors: ["rule_failed"] });
gives(
  "a chain in any order",
  [A, R({ products: ["A"] }), once("S", related({ products: ["R"], appliesTo: "net" }))],
  [line("S"), line("R", { discount: percent(50) }), line("A")],
  { "S.listTotal": "0.50" },
);
gives(
  "net is before the cart's discount",
  [A, R({ appliesTo: "net" })],
  ar,
  { "R.listTotal": "10.00" },
  { discount: percent(50) },
);

const own = {
  code: "A",
  charges: [{ type: "F" }, { type: "S" }],
  price: ["100", { charge: "S", ...related({ appliesTo: "net" }) }],
};
gives("its own product counts by list", [own], [line("A", { discount: percent(50) })], "55.00");
gives(
  "downstream of a cycle",
  [R({ products: ["S"] }), once("S", related({ products: ["R"] })), once("T", related({}, "amountMarkup"))],
  [line("R"), line("S"), line("T")],
  { total: "10.00", errors: ["related_cycle", "related_cycle"] },
);

const support = (recurrence, more = {}) => every(recurrence, "R", related(more));
gives("upkeep of a licence", [A, support("yearly")], ar, { "R.listTotal": "30.00" }, Y3);
gives("a one-time fee on a subscription", [M, R()], [line("M"), line("R")], { "R.listTotal": "360.00" }, Y3);
gives(
  "only the overlap counts",
  [M, support("monthly")],
  [line("M"), line("R", { startDate: "2026-10-01", term: 12 })],
  { "R.listTotal": "30.00" },
);
gives("weekly on monthly", [M, support("weekly")], [line("M"), line("R")], { "R.listTotal": "120.00" });
gives("a minimum for each period", [M, support("quarterly", { min: 50 })], [line("M"), line("R")], {
  "R.listTotal": "200.00",
});
gives(
  "a minimum keeps its total when sold yearly",
  [M, support("monthly", { min: 50 })],
  [line("M"), line("R", { frequency: "yearly" })],
  { "R.listTotal": "600.00" },
);
gives(
  "upkeep keeps its total when sold monthly",
  [A, support("yearly")],
  [line("A"), line("R", { frequency: "monthly" })],
  { "R.listTotal": "10.00" },
);
gives(
  "no uplift on a related price",
  [M, support("yearly")],
  [line("M"), line("R", { segments: [y2({ upliftPercent: 50 })] })],
  { "R.listTotal": "360.00" },
  Y3,
);
