import { rule } from "@/test/support/pricing";
import { bundle, gives, line, once, perMonth, refuses, says, within } from "@/test/support/pricing-cases";

const A = once("A", "100");
const B = once("B", "50");
const M = perMonth("M", "100");
const a = [line("A")];
const ab = [line("A"), line("B")];
const tiers = (method, ...list) => once("A", { method, tiers: list });

gives("an empty cart", [A], [], { total: "0.00", grandTotal: "0.00", upfront: "0.00" });
gives("JSON numbers", [once("A", 0.1, { quantity: { step: 0.1 } })], [line("A", { quantity: 1.1 })], "0.11");
gives("a tiny JSON number", [once("A", 1e-7)], [line("A", { quantity: 1e6 })], "0.10");
gives("a huge price", [once("A", "99999999999999.99")], [line("A", { quantity: 3 })], "299999999999999.97");
gives("a negative price", [A, once("B", "-30")], ab, "70.00");
gives("no templates", [A], a, { "groups.0.name": "line_items" }, { catalog: { templates: [] } });
gives("two products of one name", [A, { ...B, name: "A" }], ab, "150.00");
gives("codes that differ in case", [A, once("a", "1")], [line("A"), line("a")], "101.00");
gives(
  "names of object members",
  [once("__proto__", "1"), once("constructor", "2")],
  [line("__proto__"), line("constructor")],
  "3.00",
);
gives(
  "a charge called constructor",
  [
    {
      code: "A",
      price: ["1", { charge: "constructor", listPrice: 2 }],
      charges: [{ type: "F" }, { type: "constructor" }],
    },
  ],
  [line("A", { charges: {} })],
  "3.00",
);
gives("a group name with a space", [bundle(A, { name: "Add-ons & more" }), B], [within("A", [line("B")])], "150.00");
gives("a template group with a space", [A], a, "100.00", { template: { groups: [{ name: "My items" }] } });
gives("an attribute with a space", [{ ...A, attributes: [{ name: "Service Location", type: "text" }] }], a, "100.00");
gives("a list price beside tiers", [once("A", { method: "block", listPrice: 1, tiers: [{ price: 7 }] })], a, "7.00");
gives("a null last bound", [tiers("volume", { upTo: 1, price: 2 }, { upTo: null, price: 1 })], a, "2.00");
gives(
  "a bundle whose category holds itself",
  [bundle(A, { categories: ["All"] }), B],
  [within("A", [line("B")])],
  "150.00",
);
gives(
  "top-level flags do nothing",
  [perMonth("A", "1", { cascadeTerm: true, cascadeQuantity: true })],
  [line("A", { quantity: 2, term: 3 })],
  "6.00",
);
gives(
  "top-level one-time cascadeTerm does nothing",
  [once("A", "1", { charges: [{ type: "F", cascadeTerm: true }] })],
  a,
  "1.00",
);
gives("a one-time default term is ignored", [once("A", "1", { charges: [{ type: "F", defaultTerm: 12 }] })], a, {
  total: "1.00",
  "A.c0.term": null,
});
gives("a term on a one-time line is ignored", [A], [line("A", { term: 12 })], "100.00");
gives("a default below the minimum", [once("A", "1", { quantity: { min: 5 } })], [line("A", { quantity: 5 })], "5.00");
gives(
  "a maximum above a million",
  [once("A", "1", { quantity: { min: 0, max: 5e9 } })],
  [line("A", { quantity: 2e9 })],
  "2000000000.00",
);
gives("a one-day cart", [M], [line("M")], "3.23", { endDate: "2026-01-01" });
gives("a line past the cart's end", [M], [line("M", { startDate: "2027-06-01", term: 2 })], "200.00");
gives("a line before the cart's start", [M], [line("M", { startDate: "2025-12-01" })], "1300.00");
refuses("but no one-time line past the cart's end", "invalid", [A], [line("A", { startDate: "2027-06-01" })]);
gives(
  "app fields on the cart",
  [A],
  a,
  { texts: ["Q1 draft"] },
  { id: "Q1", status: "draft", rules: [says("${cpq_id} ${cpq_status}")] },
);
gives("undeclared line fields", [A], [line("A", { fields: { site: "x" } })], "100.00");
gives("a boolean condition", [A], a, { texts: ["x"] }, { rules: [says("x", true), says("y", false)] });
gives(
  "picklist choices",
  [{ ...A, attributes: [{ name: "c", type: "picklist", choices: ["r", { key: 1, value: "One" }], default: "r" }] }],
  a,
  "100.00",
);
gives(
  "approval templates",
  [A],
  a,
  { "approvals.length": 1 },
  {
    rules: [
      rule(
        "needsApproval",
        "1",
        { reason: "r", approver: "Manager", requestTemplate: "x", requestCancelledTemplate: "y" },
        { triggerType: "checkApproval", triggerParams: { watchedInputs: "cpq_total, cpq_subtotal" } },
      ),
    ],
  },
);
gives("a discount rule with no label or method", [A], a, "90.00", {
  rules: [
    { name: "n", scope: "pricing", actionType: "addDiscount", actionParams: { disUnit: "percent", disValue: 10 } },
  ],
});
