import fc from "fast-check";
import { expect, it } from "vitest";
import { findQuote } from "@/db/queries/quotes";
import { publishedCatalog } from "@/lib/catalog/published";
import { isRefusal } from "@/lib/core/refusal";
import { changeQuote } from "@/lib/quotes/change-quote";
import { duplicateQuote } from "@/lib/quotes/duplicate-quote";
import { cartOfQuote, priceDraft } from "@/lib/quotes/price-quote";
import {
  approvalCatalog,
  approvalRule,
  DISCOUNT_RULES,
  edit,
  move,
  percent,
  seedApprovals,
  seedDiscounted,
  setDiscount,
} from "@/test/support/approvals";
import { useDatabase } from "@/test/support/database";
import { seedCatalog } from "@/test/support/seed";
import { decideApproval } from "./decide-approval";
import { listRequests } from "./list-requests";
import { requestApproval } from "./request-approval";
import { TRANSITIONS } from "./state-machine";

useDatabase();

const MAY_APPROVE = { Managers: ["mia", "max", "sam"], Finance: ["fay"] };
const LARGE_ORDER = approvalRule("Large order", "cpq_total > 1500", { approver: "Finance" });

const one = fc.constantFrom;
const setSeat = (set) => ({ type: "setLine", id: "SEAT", set });
const command = fc.oneof(
  one(0, 10, 15, 25).map(setDiscount),
  one("10", "20").map((quantity) => setSeat({ quantity })),
  one("70", "95", null).map((unitPrice) => setSeat({ unitPrice })),
  one(0, 12).map((value) => ({ type: "setHeader", set: { discount: percent(value) } })),
  one(0, 50).map((off) => ({
    type: "putLine",
    line: { id: "extra", product: "TRAINING", optional: true, discount: percent(off) },
  })),
);
const vote = fc.record({ by: one("rita", "ada", "mia", "sam", "fay"), decision: one("approve", "approve", "decline") });
const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ command }) },
  { weight: 3, arbitrary: one({ ask: true }) },
  { weight: 3, arbitrary: fc.record({ votes: fc.array(vote, { minLength: 1, maxLength: 3 }) }) },
  { weight: 3, arbitrary: one({ ask: true, votes: ["mia", "fay"].map((by) => ({ by, decision: "approve" })) }) },
  { weight: 3, arbitrary: one({ event: "send" }) },
  { weight: 3, arbitrary: fc.record({ event: one("reopen", "accept", ...Object.keys(TRANSITIONS)) }) },
  { weight: 1, arbitrary: one({ catalogVersion: 1 }, { catalogVersion: 2 }, { copy: true }) },
);

/** Gives undefined for a refusal. Anything else that is thrown fails the test. */
const attempt = (work) => work.catch((error) => (isRefusal(error) ? undefined : Promise.reject(error)));

/** Prices the quote afresh, with none of the code under test, and words each rule that fires with what it watches. */
async function triggered(id, { takeOptional }) {
  const quote = await findQuote(id);
  const cart = await cartOfQuote(quote);
  const { catalog } = await publishedCatalog(quote.catalogVersion);
  const lines = cart.lines.map((line) => ({ ...line, optional: line.optional && !takeOptional }));
  const result = priceDraft(catalog, { ...cart, lines });
  return result.approvals.map(({ rule, approver, watched }) => ({
    approver,
    what: JSON.stringify([id, rule, watched ?? [result.total, result.lines.map((line) => line.netTotal)]]),
  }));
}
const offered = async (id) => [
  ...(await triggered(id, { takeOptional: false })),
  ...(await triggered(id, { takeOptional: true })),
];

it("never lets a quote be sent or accepted with a triggered rule unapproved", async () => {
  const people = await seedApprovals({ rules: [...DISCOUNT_RULES, LARGE_ORDER] });
  await seedCatalog(approvalCatalog({ rules: [...DISCOUNT_RULES, LARGE_ORDER], price: "160" }));
  const { rita } = people;
  const seen = { sentWithApprovals: 0, sentWithout: 0, refusedSends: 0 };

  async function cast(id, { by, decision }, approved) {
    const [request] = await listRequests(rita, { id });
    for (const { id: stepId, approver } of request?.steps ?? []) {
      const before = await offered(id);
      const ballot = { requestId: request.id, stepIds: [stepId], decision, comment: "Because" };
      if (!(await attempt(decideApproval(people[by], ballot).then(() => true)))) continue;
      expect(MAY_APPROVE[approver]).toContain(by);
      if (decision === "approve") for (const rule of before) if (rule.approver === approver) approved.add(rule.what);
    }
  }

  await fc.assert(
    fc.asyncProperty(one(0, 15, 25), fc.array(step, { minLength: 6, maxLength: 16 }), async (discount, steps) => {
      let id = await seedDiscounted(rita, discount);
      const approved = new Set();
      for (const { command, ask, votes = [], event, catalogVersion, copy } of steps) {
        if (command) await attempt(edit(rita, id, command));
        if (ask) await attempt(requestApproval(rita, { id }));
        for (const each of votes) await cast(id, each, approved);
        if (catalogVersion)
          await attempt(changeQuote(rita, { id }, () => ({ summary: "Moved", set: { catalogVersion } })));
        if (copy) ({ id } = await duplicateQuote(rita, { id }));
        const moved = event && (await attempt(move(rita, id, event, { taken: event === "accept" ? ["extra"] : [] })));

        const rules = await offered(id);
        const open = rules.filter(({ what }) => !approved.has(what));
        const { status } = await findQuote(id);
        if (["approved", "sent", "accepted"].includes(status)) expect(open).toEqual([]);
        if (event === "send" && moved) seen[rules.length > 0 ? "sentWithApprovals" : "sentWithout"]++;
        if (event === "send" && status === "draft") seen.refusedSends++;
      }
    }),
    { seed: 20_270_101, numRuns: 120 },
  );
  // The sequences must really reach the states that the property is about.
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(5);
});
