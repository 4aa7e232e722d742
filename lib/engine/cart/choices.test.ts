import { bundle, gives, line, once, perMonth, within } from "@/test/support/pricing-cases";

const A = once("A", "100");
const B = once("B", "50");
const M = perMonth("M", "100");
const a = [line("A")];
const ab = [line("A"), line("B")];
const categories = (...list) => ({ catalog: { categories: list } });

const ba = [within("A", [line("B")])];
gives("too few options", [bundle(A, { min: 1 })], a, { errors: ["group_count"] });
gives("groups count lines", [bundle(A, { max: 1 }), B], [within("A", [line("B", { quantity: 5 })])], "350.00");
gives("a required option", [bundle(A, { options: [{ product: "B", required: true }] }), B], a, {
  errors: ["option_required"],
});
gives("pricing adds no defaults", [bundle(A, { options: [{ product: "B", default: true }] }), B], a, "100.00");
gives("an option not listed", [bundle(A, { options: [line("M")] }), B, M], ba, {
  errors: ["option_not_allowed"],
  total: "150.00",
});
gives("an option under a simple product", [A, B], ba, { errors: ["option_not_allowed"] });
gives(
  "a subcategory is admitted",
  [bundle(A, { categories: ["Top"] }), B],
  ba,
  "150.00",
  categories({ name: "Top" }, { name: "All", parent: "Top" }),
);

const sections = { groups: [{ name: "g", options: [line("B")] }, { name: "h" }] };
gives(
  "the first group that admits it",
  [A, B],
  ab,
  { "groups.g.total": "50.00", "groups.h.total": "100.00" },
  { template: sections },
);
gives(
  "a group that does not admit it",
  [A, B],
  [line("A", { group: "g" })],
  { errors: ["option_not_allowed"], total: "100.00" },
  { template: sections },
);
gives(
  "no group admits it",
  [A, B],
  a,
  { errors: ["option_not_allowed"], total: "100.00", subtotal: "100.00" },
  { template: { groups: [sections.groups[0]] } },
);
gives(
  "a template group's minimum",
  [A],
  [],
  { errors: ["group_count"] },
  { template: { groups: [{ name: "g", min: 1 }] } },
);

const needs = (more) => ({ attributes: [{ name: "x", type: "text", required: true, ...more }] });
gives("a required attribute left empty", [{ ...A, ...needs({}) }], [line("A", { fields: { x: "" } })], {
  errors: ["attribute_required"],
});
gives("a default fills a required attribute", [{ ...A, ...needs({ default: "d" }) }], a, "100.00");
gives(
  "0 fills a required attribute",
  [{ ...A, ...needs({ type: "number" }) }],
  [line("A", { fields: { x: 0 } })],
  "100.00",
);
gives("a required quote attribute", [A], a, { errors: ["attribute_required"] }, { template: needs({}) });
