import { beforeEach, describe, expect, it } from "vitest";
import { findQuote } from "@/db/queries/quotes";
import { changeQuote } from "@/lib/quotes/change-quote";
import { duplicateQuote } from "@/lib/quotes/duplicate-quote";
import { priceQuote } from "@/lib/quotes/price-quote";
import {
  approvalCatalog,
  approvalRule,
  decide,
  edit,
  move,
  percent,
  seedApprovals,
  seedDiscounted,
  setDiscount,
} from "@/test/support/approvals";
import { useDatabase } from "@/test/support/database";
import { seedCatalog } from "@/test/support/seed";
import { priceChoice } from "./buyer-choice";
import { getApprovalPlan } from "./get-approval-plan";
import { choicesToTry } from "./optional-lines";
import { requestApproval } from "./request-approval";

useDatabase();
let rita, mia;
beforeEach(async () => {
  ({ rita, mia } = await seedApprovals());
});

const BUYER = { name: "Bea" };
const withRule = (condition, watched?) =>
  seedCatalog(approvalCatalog({ rules: [approvalRule("Check", condition, { approver: "Managers" }, watched)] }));
const toAsk = async (id) => (await getApprovalPlan(rita, { id })).toAsk.map((step) => step.approver);
async function approved(discount, more = []) {
  const id = await seedDiscounted(rita, discount, more);
  await requestApproval(rita, { id });
  await decide(mia, id);
  return id;
}
const moveTo = (id, catalogVersion) => changeQuote(rita, { id }, () => ({ summary: "Moved", set: { catalogVersion } }));

describe("an approval", () => {
  it("is not needed under the limit, and is once the discount is raised", async () => {
    expect((await move(rita, await seedDiscounted(rita, 10), "send")).status).toBe("sent");
    const id = await seedDiscounted(rita, 10);
    await edit(rita, id, setDiscount("10.01"));
    await expect(move(rita, id, "send")).rejects.toThrow("still needs the approval of Managers");
  });

  it("holds through an unwatched edit, and not through a watched one until that is undone", async () => {
    const id = await approved(15);
    await edit(rita, id, { type: "setLine", id: "SEAT", set: { quantity: "20" } });
    expect([(await findQuote(id)).status, await toAsk(id)]).toEqual(["draft", []]);
    await edit(rita, id, setDiscount(14));
    await expect(move(rita, id, "send")).rejects.toThrow("Managers");
    await edit(rita, id, setDiscount(15));
    expect((await move(rita, id, "send")).total).toBe("1700.00");
  });

  it.each([
    ["a quantity", { type: "setLine", id: "SEAT", set: { quantity: "11" } }, ["Managers"]],
    ["a location", { type: "setLine", id: "SEAT", set: { location: "Oslo" } }, ["Managers"]],
    ["the description", { type: "setHeader", set: { description: "Free support for life" } }, ["Managers"]],
    ["a tax", { type: "setHeader", set: { taxes: [{ name: "VAT", percent: "20" }] } }, ["Managers"]],
    ["the name", { type: "setHeader", set: { name: "Renamed" } }, []],
  ])("of a rule that watches nothing, after a change of %s", async (_, command, again) => {
    await withRule("cpq_total > 100");
    const id = await approved(0);
    await edit(rita, id, command);
    expect(await toAsk(id)).toEqual(again);
  });

  it("counts a typed price as a discount", async () => {
    const id = await seedDiscounted(rita, 0);
    await edit(rita, id, { type: "setLine", id: "SEAT", set: { unitPrice: "70" } });
    expect(await toAsk(id)).toEqual(["Managers", "Finance"]);
  });

  it("does not cover a copy of the quote", async () => {
    const copy = await duplicateQuote(rita, { id: await approved(15) });
    expect(await toAsk(copy.id)).toEqual(["Managers"]);
  });

  it("of a line covers neither its copy nor another product in its place", async () => {
    const rule = approvalRule("Line", "cpq_user_discount > 10", { approver: "Managers" }, "cpq_user_discount");
    rule.triggerParams.stage = "lineItemTotal";
    await seedCatalog(approvalCatalog({ rules: [rule] }));
    const [copied, swapped] = [await approved(15), await approved(15)];
    await edit(rita, copied, { type: "duplicateLines", ids: ["SEAT"] });
    await edit(rita, swapped, { type: "putLine", line: { id: "SEAT", product: "TRAINING", discount: percent(15) } });
    expect([await toAsk(copied), await toAsk(swapped)]).toEqual([["Managers"], ["Managers"]]);
  });

  it("survives a newer catalog only if its approver and watched values do", async () => {
    await withRule("cpq_total > 100", "cpq_total");
    const id = await approved(0);
    const rule = (approver) => [approvalRule("Check", "cpq_total > 100", { approver }, "cpq_total")];
    await moveTo(id, await seedCatalog(approvalCatalog({ rules: rule("Managers") })));
    expect(await toAsk(id)).toEqual([]);
    await moveTo(id, await seedCatalog(approvalCatalog({ rules: rule("Managers"), price: "90" })));
    expect(await toAsk(id)).toEqual(["Managers"]);
    await moveTo(id, await seedCatalog(approvalCatalog({ rules: rule("Finance") })));
    expect(await toAsk(id)).toEqual(["Finance"]);
  });

  it.each(['cpq_status = "draft"', 'cpq_status = "sent"', 'cpq_status <> "draft"'])(
    "is needed, once, for a rule that fires when %s",
    async (condition) => {
      await withRule(condition, "cpq_total, cpq_status");
      const id = await seedDiscounted(rita, 0);
      await expect(move(rita, id, "send")).rejects.toThrow("Managers");
      await requestApproval(rita, { id });
      await expect(move(rita, id, "approve")).rejects.toThrow("Managers");
      await decide(mia, id);
      await move(rita, id, "send");
      expect((await move(BUYER, id, "accept")).status).toBe("accepted");
    },
  );
});

describe("optional lines", () => {
  const optional = (id, discount) => ({ id, product: "TRAINING", optional: true, discount: percent(discount) });

  it("that would trigger a rule are approved before the quote is sent", async () => {
    const id = await seedDiscounted(rita, 0, [optional("extra", 30)]);
    await expect(move(rita, id, "send")).rejects.toThrow("approval of Managers, because of its optional lines");
    const [step] = (await getApprovalPlan(rita, { id })).toAsk;
    expect(step.reasons).toMatchObject([{ text: "A discount of 15% is above 10%", ifTaken: ["Training"] }]);
    await requestApproval(rita, { id });
    await decide(mia, id);
    await move(rita, id, "send");
    const accepted = await move(BUYER, id, "accept", { taken: ["extra"] });
    const { cart, result } = await priceQuote(accepted);
    expect([accepted.total, result.total, cart.lines[1].optional]).toEqual(["1700.00", "1700.00", undefined]);
    expect(result.lines[1].charges[0].steps).not.toEqual([]);
  });

  it("cannot be slipped under an approval that was given without them", async () => {
    const id = await approved(15);
    await edit(rita, id, { type: "putLine", line: optional("extra", 20) });
    expect(await toAsk(id)).toEqual(["Managers"]);
  });

  it("are withheld in a combination that fires a rule nobody approved", async () => {
    await withRule("cpq_total = 3000");
    const ids = ["a", "b", "c", "d", "e", "f", "g"];
    const id = await seedDiscounted(
      rita,
      0,
      ids.map((each) => optional(each, 0)),
    );
    const sent = await move(rita, id, "send");
    expect(await priceChoice(sent, ["a"])).toMatchObject({ covered: true, result: { total: "2000.00" } });
    expect((await priceChoice(sent, ["a", "g"])).covered).toBe(false);
    await expect(move(BUYER, id, "accept", { taken: ["a", "g"] })).rejects.toThrow("cannot be accepted");
    await expect(move(BUYER, id, "accept", { taken: ["SEAT"] })).rejects.toThrow("Only this quote's optional lines");
    expect((await findQuote(id)).status).toBe("sent");
  });

  it("are tried in every combination while that is cheap", () => {
    expect(choicesToTry([], 10)).toEqual([]);
    expect(choicesToTry(["a", "b", "c"], 10)).toHaveLength(7);
    expect(choicesToTry(["a", "b", "c"], 15_000)).toEqual([["a"], ["b"], ["a", "b", "c"]]);
  });
});
