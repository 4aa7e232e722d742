import { discountRule, percent, rule } from "@/test/support/pricing";
import { bundle, gives, line, once, perMonth, refuses, says, within } from "@/test/support/pricing-cases";

const A = once("A", "100");
const B = once("B", "50");
const M = perMonth("M", "100");
const a = [line("A")];
const ab = [line("A"), line("B")];

const off10 = (name, stage, more = {}) => discountRule(name, stage, percent(10), more);
const adds = (product, condition = "1", more = {}) => rule("addProduct", condition, { product, ...more });
const deletes = (product, condition = "1") => rule("deleteProduct", condition, { product });
const stop = { triggerStop: true };
gives("a stop is for its line", [A, B], ab, "130.50", {
  rules: [
    off10("x", "lineItemTotal", { ...stop, triggerCondition: "cpq_code = 'A'" }),
    off10("y", "lineItemTotal"),
    off10("z", "lineItemTotal"),
  ],
});
gives("a stop is for its stage", [A], a, "81.00", {
  rules: [off10("x", "lineItemSubtotal", stop), off10("y", "lineItemTotal")],
});
gives(
  "a stop is for its scope",
  [A],
  a,
  { "approvals.length": 1, texts: ["x"] },
  { rules: [says("x", "1", stop), says("y"), rule("needsApproval", "1", { reason: "r", approver: "Manager" })] },
);
gives(
  "a product's stop ends the template's",
  [{ ...A, rules: [off10("x", "lineItemSubtotal", { ...stop, triggerOrder: 9 })] }, B],
  ab,
  { "A.systemTotal": "90.00", "B.systemTotal": "25.00" },
  { rules: [discountRule("y", "lineItemSubtotal", percent(50))] },
);
gives("a product's default stage", [{ ...A, rules: [off10("x", undefined)] }], a, { "A.systemTotal": "90.00" });
gives("a template's default stage", [A], a, { subtotal: "100.00", total: "90.00" }, { rules: [off10("x", undefined)] });

for (const stage of ["quoteStart", "productGroupSubtotal", "quoteEnd"]) {
  gives(
    `a product's ${stage} rule keeps to its line`,
    [bundle({ ...A, rules: [off10("x", stage)] }), B],
    [within("A", [line("B")])],
    { "A.finalTotal": "90.00", "B.finalTotal": "50.00" },
  );
}
gives(
  "a product's rule looks inside its line",
  [bundle({ ...A, rules: [says("${PROD_QTY('B')} ${COUNT(parts)} ${parts_cpq_net_subtotal} ${this.cpq_code}")] }), B],
  [within("A", [line("B")]), line("B", { id: "B2" })],
  { texts: ["1 1 50 A"], "messages.0.line": "A" },
);
gives(
  "fatal ends all checks",
  [A],
  a,
  { errors: ["rule"], texts: ["f"], approvals: [] },
  {
    rules: [
      rule("fatal", "1", { message: "f" }),
      says("y"),
      rule("needsApproval", "1", { reason: "r", approver: "Manager" }),
    ],
  },
);

const triggers = ["pageLoad", "save", "validate", "updateProductGroup", "updatePrice", "checkApproval"];
gives(
  "the triggers of a validation",
  [A],
  a,
  { texts: triggers.slice(2) },
  { rules: triggers.map((triggerType) => says(triggerType, "1", { triggerType })) },
);
gives(
  "a message from a pricing rule",
  [A],
  a,
  { texts: ["100"] },
  { rules: [says("${cpq_net_total_price}", "1", { scope: "pricing", triggerParams: { stage: "lineItemTotal" } })] },
);
gives("a quoteEnd rule sees the total", [A], a, "90.00", {
  rules: [off10("x", "quoteEnd", { triggerCondition: "cpq_total > 50" })],
});
gives("a group rule sees its subtotal", [A], a, "90.00", {
  rules: [off10("x", "productGroupSubtotal", { triggerCondition: "line_items_cpq_net_subtotal > 50" })],
});
gives("a line rule sees quantities", [A, B], ab, "135.00", {
  rules: [off10("x", "lineItemSubtotal", { triggerCondition: "QTY() = 2 && line_items[1].cpq_quantity = 1" })],
});
refuses("no subtotal at quoteStart", "bad_formula", [A], a, {
  rules: [off10("x", "quoteStart", { triggerCondition: "cpq_subtotal > 1" })],
});
refuses("no net price before the discount", "bad_formula", [A], a, {
  rules: [off10("x", "lineItemSubtotal", { triggerCondition: "cpq_net_total_price > 1" })],
});
refuses("no total when adding", "bad_formula", [A, B], a, { rules: [adds("B", "cpq_total > 1")] });
refuses("no line variable on the quote", "bad_formula", [A], a, { rules: [says("${cpq_quantity}")] });
gives("adding by name", [A, { ...B, name: "Bee" }], a, "150.00", { rules: [adds("Bee")] });
gives("an option is there already", [bundle(A), B], [within("A", [line("B")])], "150.00", { rules: [adds("B")] });
gives(
  "an added bundle brings its options",
  [
    bundle(A, {
      options: [
        { product: "B", required: true },
        { product: "M", default: true },
      ],
    }),
    B,
    M,
  ],
  [],
  "1350.00",
  { rules: [adds("A")] },
);
gives(
  "a product adds to each of its lines",
  [bundle({ ...A, rules: [adds("B")] }), B],
  [line("A"), line("A", { id: "A2" })],
  { total: "300.00", "lines.1.parent": "A" },
);
gives("a simple product's rule adds", [{ ...A, rules: [adds("B")] }, B], a, "150.00");
gives(
  "adding to a group",
  [A],
  [],
  { "groups.h.total": "100.00" },
  { rules: [adds("A", "1", { group: "h" })], template: { groups: [{ name: "g" }, { name: "h" }] } },
);
gives("an added line leaves with its cause", [A, B, M], a, "0.00", {
  rules: [adds("B", "HAS_PROD('A')"), deletes("A")],
});
gives(
  "deleting an option",
  [bundle(A), B],
  [within("A", [line("B")])],
  { total: "100.00", "messages.length": 1 },
  { rules: [deletes("B")] },
);
gives("replacing a product", [A, B], a, "50.00", { rules: [adds("B"), deletes("A", "HAS_PROD('B')")] });
gives("a stop among adding rules", [A, B], [], "100.00", { rules: [{ ...adds("A"), ...stop }, adds("B")] });
gives("two rules add one product", [A, B], a, "150.00", {
  rules: [adds("B", "!HAS_PROD('B')"), { ...adds("B", "!HAS_PROD('B')"), name: "again" }],
});
gives(
  "people's discounts leave out the rules'",
  [A],
  [line("A", { discount: percent(10) })],
  { texts: ["0.1"] },
  {
    rules: [
      off10("x", "lineItemSubtotal"),
      off10("y", "lineItemTotal"),
      off10("z", "quoteEnd"),
      says("${cpq_effective_discount}"),
    ],
  },
);
