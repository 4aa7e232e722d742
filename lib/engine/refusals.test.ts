import { expect, test } from "vitest";
import { monthly, price, refusal, rule } from "@/test/support/pricing";
import { book, bundle, every, line, once, perMonth, refuses, within } from "@/test/support/pricing-cases";

const A = once("A", "100");
const B = once("B", "50");
const M = perMonth("M", "100");
const a = [line("A")];
const categories = (...list) => ({ catalog: { categories: list } });
const tiers = (method, ...list) => once("A", { method, tiers: list });

refuses("an unknown key on a product", "invalid", [once("A", "1", { colour: "red" })]);
refuses("an unknown key on a line", "invalid", [A], [line("A", { qty: 1 })]);
refuses("a repeated product code", "invalid", [A, once("A", [])]);
refuses("a repeated charge type", "invalid", [once("A", "1", { charges: [monthly(), monthly()] })]);
refuses("a repeated id among options", "invalid", [bundle(A)], [within("A", a)]);
refuses("an optional primary charge", "invalid", [perMonth("A", "1", { optional: true })]);
refuses("a product without charges", "invalid", [once("A", [], { charges: [] })]);
refuses("a currency that does not exist", "invalid", [A], a, book({ currency: "XYZ" }));
refuses("another format", "invalid", [A], a, { catalog: { format: 2 } });
refuses("a date that does not exist", "invalid", [A], a, { startDate: "2026-02-30" });
refuses("a cart that ends before it starts", "invalid", [A], a, { endDate: "2025-12-31" });
refuses("a term with an end date", "invalid", [M], [line("M", { term: 3, endDate: "2026-03-31" })]);
refuses("a line that ends before it starts", "invalid", [M], [line("M", { endDate: "2025-03-31" })]);
refuses("a negative term", "invalid", [M], [line("M", { term: -1 })]);
refuses("a quantity that is no number", "invalid", [A], [line("A", { quantity: "1,5" })]);
refuses("a weekly frequency", "invalid", [M], [line("M", { frequency: "weekly" })]);
refuses("a unit price without a list price", "invalid", [once("A", {})]);
refuses("a package without a size", "invalid", [once("A", { method: "package", listPrice: 1 })]);
refuses("a package of size 0", "invalid", [once("A", { method: "package", listPrice: 1, packageSize: 0 })]);
refuses("a related price without its settings", "invalid", [once("A", { method: "related" })]);
refuses("a step of 0", "invalid", [once("A", "1", { quantity: { step: 0 } })]);
refuses("a minimum above the maximum", "invalid", [once("A", "1", { quantity: { min: 5, max: 2 } })]);
refuses("a group's minimum above its maximum", "invalid", [bundle(A, { min: 3, max: 2 })]);
refuses("two undated prices", "invalid", [once("A", ["1", { listPrice: 2, charge: "Standard Price" }])]);

const until = { listPrice: 1, expirationDate: "2026-01-01" };
refuses("prices that share one day", "invalid", [once("A", [until, { listPrice: 2, effectiveDate: "2026-01-01" }])]);
refuses("a malformed ACL", "invalid", [once("A", "1", { acl: "a & (b" })]);
refuses("an unknown product on a line", "unknown_reference", [A], [line("Z")]);
refuses("an unknown book on a cart", "unknown_reference", [A], a, { priceBook: "Z" });
refuses("an unknown group on a line", "unknown_reference", [A], [line("A", { group: "z" })]);
refuses("an unknown charge on a line", "unknown_reference", [A], [line("A", { charges: { Z: { quantity: 1 } } })]);
refuses("an unknown charge on a price", "unknown_reference", [once("A", { listPrice: 1, charge: "Z" })]);
refuses("an unknown category", "unknown_reference", [once("A", "1", { categories: ["Z"] })]);
refuses("an unknown parent book", "unknown_reference", [A], a, book({ parent: "Z" }));
refuses("an unknown option", "unknown_reference", [bundle(A, { options: [{ product: "Z" }] })]);

const nobody = rule("needsApproval", "1", { reason: "r", approver: "Z" });
refuses("an unknown approver", "unknown_reference", [A], a, { rules: [nobody] });
refuses("an unknown product to add", "unknown_reference", [A], a, {
  rules: [rule("addProduct", "1", { product: "Z" })],
});
refuses("a book that is its own parent", "cycle", [A], a, book({ parent: "Main" }));
refuses("a category that is its own parent", "cycle", [A], a, categories({ name: "All", parent: "All" }));
refuses("bundles that list each other", "cycle", [bundle(A, { options: [line("B")] }), bundle(B, { options: a })]);
refuses("equal tier bounds", "bad_tiers", [tiers("volume", { upTo: 5, price: 1 }, { upTo: 5, price: 1 })]);
refuses("an open tier before the last", "bad_tiers", [tiers("tiered", { price: 1 }, { upTo: 5, price: 1 })]);
refuses("no tiers", "bad_tiers", [tiers("block")]);

const both = once("B", "1", { quantity: { multiplyByParent: true }, charges: [{ type: "F", cascadeQuantity: true }] });
refuses("a quantity that both cascades and multiplies", "cascade_mismatch", [both]);

const follows = (recurrence) => ({ type: "S", recurrence, cascadeTerm: true });
refuses("a weekly charge following a monthly", "cascade_mismatch", [{ ...M, charges: [monthly(), follows("weekly")] }]);
refuses("a rate following a monthly", "cascade_mismatch", [{ ...M, charges: [monthly(), follows("hourly")] }]);

const weekly = every("weekly", "W", "1", { cascadeTerm: true });
refuses("a mismatch in an open group", "cascade_mismatch", [bundle(M), weekly], [within("M", [line("W")])]);
refuses("a bad upfront formula", "bad_formula", [A], a, { template: { upfront: "1 +" } });

test("shape and reference problems are reported together", () => {
  const found = refusal(() => price([once("A", "1", { x: 1 }), once("B", "1", { categories: ["Z"] })], []));
  expect(found.map((problem) => problem.split(" ")[0]).sort()).toEqual(["invalid", "unknown_reference"]);
});

test("cart shape and reference problems are reported together", () => {
  const found = refusal(() => price([A], [line("A", { x: 1 }), line("Z")]));
  expect(found.map((problem) => problem.split(" ")[0]).sort()).toEqual(["invalid", "unknown_reference"]);
});
