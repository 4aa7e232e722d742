import { expect, test } from "vitest";
import { compileCatalog, priceCartInput } from "@/lib/engine";
import { cartWith, catalogWith } from "@/test/support/catalogs";
import { price as priceLines } from "@/test/support/pricing";
import { ruleFromStarter, STARTERS } from "./starters";

const NAMES = { '12" A': "Big ${plan}", B: "Base" };
const A = '12" A';

function price(starter, lines, onProduct = false) {
  const answers = { product: A, other: "B", quantity: "10", percent: "25" };
  const rule = ruleFromStarter(STARTERS[starter], answers, { onProduct, nameOf: (code) => NAMES[code] });
  const rules = [{ ...rule, actionParams: { ...rule.actionParams, approvers: "mia@example.com" } }];
  const products = [
    { code: A, price: { listPrice: "100", unitCost: "60" }, rules: onProduct ? rules : [] },
    { code: "B", price: "10" },
  ];
  const catalog = catalogWith(products, { templates: [{ name: "Standard", rules: onProduct ? [] : rules }] });
  return priceCartInput(compileCatalog(catalog), cartWith(lines), "2026-01-01");
}
const texts = ({ messages }) => messages.map(({ text }) => text);
const off = (value) => [{ product: A, discount: { unit: "percent", value } }];

test("requires, excludes and comes with, whatever the products are called", () => {
  const both = [{ product: A }, { product: "B" }];
  expect(texts(price("requires", [{ product: A }]))).toEqual(["Big ${plan} requires Base."]);
  expect(texts(price("requires", both))).toEqual([]);
  expect(texts(price("excludes", both))).toEqual(["Big ${plan} cannot be sold with Base."]);
  expect(texts(price("excludes", [{ product: A }]))).toEqual([]);
  expect(price("comesWith", [{ product: A }]).total).toBe("110.00");
});

test.each([false, true])("a volume discount starts at its quantity (on a product: %s)", (onProduct) => {
  const total = (quantity) =>
    price(
      "volumeDiscount",
      [
        { product: A, quantity },
        { product: "B", quantity },
      ],
      onProduct,
    ).total;
  expect([total("9"), total("10")]).toEqual(["990.00", "850.00"]);
});

test.each([false, true])("approvals start past their limits (on a product: %s)", (onProduct) => {
  const reasons = (starter, value) => price(starter, off(value), onProduct).approvals.map(({ reason }) => reason);
  expect(reasons("discountApproval", "25")).toEqual([]);
  expect(reasons("discountApproval", "25.01")).toEqual(["The discount of 25.01% is above 25%."]);
  expect(reasons("marginApproval", "20")).toEqual([]);
  expect(reasons("marginApproval", "25")).toEqual(["The margin of 20.00% is below 25%."]);
});

test("a discount of exactly the limit needs no approval, though its amount is rounded up", () => {
  const written = STARTERS.discountApproval.write({ percent: "10" }, { onProduct: false });
  const rules = [{ ...written, scope: "approval", actionType: "needsApproval", actionParams: { approver: "Manager" } }];
  const result = priceLines([{ code: "A", price: "1000.05" }], [{ product: "A" }], {
    rules,
    discount: { unit: "percent", value: "10" },
  });
  expect([result.discount, result.approvals]).toEqual(["100.01", []]);
});
