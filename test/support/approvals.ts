import { listMessages } from "@/db/queries/outbox";
import { findQuote } from "@/db/queries/quotes";
import { decideApproval } from "@/lib/approvals/decide-approval";
import { getReview } from "@/lib/approvals/get-review";
import { listWaitingOnMe } from "@/lib/approvals/list-approvals";
import { transitionQuote } from "@/lib/approvals/transition-quote";
import { listQuerySchema } from "@/lib/core/paging";
import { editQuote } from "@/lib/quotes/edit-quote";
import { cartWith, catalogWith } from "./catalogs";
import { seedCatalog, seedQuote, seedUser } from "./seed";

export const percent = (value) => ({ unit: "percent", value: String(value) });

export function approvalRule(name, triggerCondition, actionParams, watchedInputs?) {
  const triggerParams = watchedInputs && { watchedInputs };
  return { name, scope: "approval", actionType: "needsApproval", triggerCondition, triggerParams, actionParams };
}

const discountRule = (approver, limit) =>
  approvalRule(
    `Above ${limit}%`,
    `cpq_effective_discount > ${limit}%`,
    { approver, reason: `A discount of \${ROUND(cpq_effective_discount * 100)}% is above ${limit}%` },
    "cpq_effective_discount",
  );

export const DISCOUNT_RULES = [discountRule("Managers", 10), discountRule("Finance", 20)];
const GROUPS = [
  { name: "Managers", level: 1, roles: ["manager"], standIns: { emails: ["sam@example.com"] } },
  { name: "Finance", level: 2, emails: ["Fay@example.com"] },
];

/** Managers approve discounts above 10%, and Finance those above 20%. */
export function approvalCatalog({ rules = DISCOUNT_RULES, groups = GROUPS, price = "100", template = {} } = {}) {
  const products = [
    { code: "SEAT", name: "Seat", price: { listPrice: price, unitCost: "61.37" } },
    { code: "TRAINING", name: "Training", price: "1000" },
  ];
  return catalogWith(products, { templates: [{ name: "Standard", rules, ...template }], approverGroups: groups });
}

/** Rita is the rep, Mia and Max are managers, Sam stands in for them, Fay is Finance and Ada is the admin. */
export async function seedApprovals(catalog = {}) {
  await seedCatalog(approvalCatalog(catalog));
  return {
    rita: await seedUser("Rita", "rep"),
    mia: await seedUser("Mia", "rep", "manager"),
    max: await seedUser("Max", "manager"),
    sam: await seedUser("Sam", "approver"),
    fay: await seedUser("Fay", "approver"),
    ada: await seedUser("Ada", "admin"),
  };
}

/** Ten seats at this discount, and any further lines. Gives the quote's id. */
export async function seedDiscounted(owner, discount, more = [], header = {}) {
  const seats = { product: "SEAT", quantity: "10", discount: percent(discount) };
  return (await seedQuote(owner, cartWith([seats, ...more], { name: "Fleet", ...header }))).id;
}

export async function edit(actor, id, ...commands) {
  return editQuote(actor, { id, version: (await findQuote(id)).version, commands });
}

export const setDiscount = (value) => ({ type: "setLine", id: "SEAT", set: { discount: percent(value) } });

export async function move(who, id, event, more = {}) {
  return transitionQuote(who, await findQuote(id), { event, ...more });
}

/** What this person's approval page would send for the quote. */
export async function ballotOf(actor, id) {
  const row = (await listWaitingOnMe(actor)).find(({ quoteId }) => quoteId === id);
  return row && { requestId: row.id, stepIds: (await getReview(actor, row)).stepIds };
}

export async function decide(actor, id, decision = "approve", comment = "") {
  return decideApproval(actor, { ...(await ballotOf(actor, id)), decision, comment });
}

/** The mail in the outbox, oldest first. */
export async function outboxMail() {
  const { rows } = await listMessages(listQuerySchema.parse({}), { kind: "mail" });
  return rows.reverse().map((row) => row.payload);
}
