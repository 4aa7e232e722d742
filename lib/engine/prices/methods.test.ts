import { monthly } from "@/test/support/pricing";
import { book, bundle, gives, line, once, perMonth, within } from "@/test/support/pricing-cases";

const A = once("A", "100");
const B = once("B", "50");
const M = perMonth("M", "100");
const a = [line("A")];
const ab = [line("A"), line("B")];
const tiers = (method, ...list) => once("A", { method, tiers: list });

const two = (method) => tiers(method, { upTo: 10, price: 2, flatFee: 5 }, { price: 1, flatFee: 7 });
const loose = (product) => ({ ...product, quantity: { min: 0, step: "0.01" } });
const q = (quantity) => [line("A", { quantity })];
gives("tiered on a bound", [two("tiered")], q(10), "25.00");
gives("tiered just past a bound", [loose(two("tiered"))], q("10.5"), "32.50");
gives("volume at 0", [loose(two("volume"))], q(0), "5.00");
gives("block leaves out the flat fee", [two("block")], q(11), "1.00");
gives("flat fee at 0", [loose(once("A", { method: "flatFee", listPrice: 9 }))], q(0), "9.00");

const pack = loose(once("A", { method: "package", listPrice: 5, packageSize: 100, freeUnits: 100 }));
gives("package within the free units", [pack], q(100), "0.00");
gives("package just past a size", [pack], q("200.01"), "10.00");
gives("tiered past a closed tier", [tiers("tiered", { upTo: 2, price: 1 })], q(3), {
  total: "0.00",
  errors: ["no_price"],
});
gives(
  "yen round half away",
  [once("A", "0.5"), once("B", "-1.5")],
  ab,
  { "A.listTotal": "1", "B.listTotal": "-2", total: "-1" },
  book({ currency: "JPY" }),
);
gives("no negative zero", [once("A", "-0.001")], a, { "A.listTotal": "0.00", total: "0.00" });
gives("forint has two decimals", [once("A", "1.5")], a, "1.50", book({ currency: "HUF" }));
gives("Iraqi dinar has three", [once("A", "1.5")], a, "1.500", book({ currency: "IQD" }));
gives("a negative quantity is priced as typed", [A], q(-1), { total: "-100.00", errors: ["quantity_out_of_range"] });
gives("steps count from 0", [{ ...A, quantity: { min: 3, step: 2 } }], q(3), { errors: ["quantity_step"] });
gives("a locked quantity", [{ ...A, quantity: { editable: false } }], q(3), {
  total: "100.00",
  "messages.0.code": "locked_value",
  "A.c0.quantityEditable": false,
});

const fee = (charge, product = M) => ({
  ...product,
  charges: [monthly(), { type: "S", ...charge }],
  price: ["100", { charge: "S", listPrice: 10 }],
});
gives(
  "limits skip secondary charges",
  [{ ...fee({}), quantity: { max: 2 } }],
  [line("M", { charges: { S: { quantity: "3.5" } } })],
  "1235.00",
);
gives("an unpriced secondary charge", [{ ...fee({}), price: "100" }], [line("M")], {
  total: "1200.00",
  errors: ["no_price"],
});
gives(
  "an unpriced charge that is not selected",
  [{ ...fee({ optional: true }), price: "100" }],
  [line("M")],
  "1200.00",
);

const times = (product, more = {}) => ({ ...product, quantity: { multiplyByParent: true, ...more } });
const nest = [within("A", [within("B", [line("M", { quantity: 2 })], { quantity: 4 })], { quantity: 3 })];
gives("multiplying through two levels", [bundle(A), bundle(times(B)), times(fee({}), { max: 2 })], nest, {
  "M.quantity": "24",
  "M.c1.quantity": "1",
});
gives(
  "multiplying reaches a cascading fee",
  [bundle(A), bundle(times(B)), times(fee({ cascadeQuantity: true }))],
  nest,
  { "M.c1.quantity": "24" },
);
gives(
  "a cascaded quantity is checked",
  [bundle(A), perMonth("M", "1", { cascadeQuantity: true }, { quantity: { max: 2 } })],
  [within("A", [line("M")], { quantity: 3 })],
  { errors: ["quantity_out_of_range"] },
);
