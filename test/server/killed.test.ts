import { describe, expect, test } from "vitest";
import { closeDatabase, openDatabase } from "@/db/connection";
import { closing, openDriver } from "@/db/location";
import { requestsOf, stepsOfQuote } from "@/db/queries/approvals";
import { findFrozenResult, findQuote, lineRowsOf } from "@/db/queries/quotes";
import { requestApproval } from "@/lib/approvals/request-approval";
import { liveCatalog } from "@/lib/catalog/published";
import { cartWith } from "@/test/support/catalogs";
import { clientOf, sessionOf } from "@/test/support/client";
import { DIALECTS, useDatabase } from "@/test/support/database";
import { approvalOf, LARGE_DISCOUNT, seedShop } from "@/test/support/installation";
import { seedQuote } from "@/test/support/seed";
import { useServers } from "./serve";

/** Each life of the server ends once every kind of change has been answered this many times, with others under way. */
const LIVES = [1, 3, 2, 5, 4];
const QUOTES_PER_LIFE = 25;

describe.each(DIALECTS)("on %s", (dialect) => {
  const location = useDatabase(dialect);
  const serve = useServers(location);
  const count = async (from: string, ...params) =>
    (await closing(openDriver(location), (driver) => driver.read(`select count(*) from ${from}`, params)))[0][0];
  const audited = (action: string, id: string) => count("audit_log where action = ? and subject_id = ?", action, id);

  test("every change that was answered survives SIGKILL, whole and with its audit row", async () => {
    const { admin, owner, approver } = await seedShop();
    const sessions = [await sessionOf(admin), await sessionOf(owner), await sessionOf(approver)];
    const { id } = await seedQuote(owner, cartWith([]));
    const discounted = async () =>
      (await seedQuote(owner, cartWith([{ product: "KIT", discount: LARGE_DISCOUNT }]))).id;

    for (const answersToKill of LIVES) {
      const [toRequest, toApprove, decisions] = [[], [], []];
      for (let i = 0; i < QUOTES_PER_LIFE; i++) {
        toRequest.push(await discounted());
        toApprove.push(await discounted());
        await requestApproval(owner, { id: toApprove[i] });
        decisions.push(await approvalOf(toApprove[i]));
      }
      const before = { quote: (await findQuote(id)).version, catalog: (await liveCatalog()).version };
      // Closed, so that the next to open it finds what a crash leaves.
      await closeDatabase();
      const server = await serve();
      const [asAdmin, asOwner, asApprover] = sessions.map((session) => clientOf(server.url, session));
      const twoKits = (version) => ({
        type: "addProducts",
        items: ["a", "b"].map((side) => ({ id: `${side}${version}`, product: "KIT" })),
      });
      const changes = {
        edits: (i) => asOwner.edit(id, before.quote + i, twoKits(before.quote + i)),
        requests: (i) => asOwner.act("requestApprovalAction", { id: toRequest[i] }),
        approvals: (i) => asApprover.act("decideApprovalAction", decisions[i]),
        async publishes(i) {
          const data = { name: `Category ${before.catalog + i} ${answersToKill}` };
          await asAdmin.act("saveEntityAction", { kind: "category", data });
          return asAdmin.act("publishDraftAction", {});
        },
      };
      const answered = { edits: 0, requests: 0, approvals: 0, publishes: 0 };
      let killed;
      await Promise.all(
        Object.entries(changes).map(async ([kind, change]) => {
          while (!killed && answered[kind] < QUOTES_PER_LIFE) {
            const outcome = await change(answered[kind]).catch((error) => (killed ? undefined : Promise.reject(error)));
            if (!outcome) return;
            expect(outcome).toMatchObject({ ok: true });
            answered[kind]++;
            if (Math.min(...Object.values(answered)) >= answersToKill) killed ??= server.stop("SIGKILL");
          }
        }),
      );
      await killed;
      await openDatabase(location);

      // One change of each kind may have been stored without its answer getting out.
      const quote = await findQuote(id);
      const edits = quote.version - 1;
      expect(quote.version - before.quote - answered.edits).toBeOneOf([0, 1]);
      expect([(await lineRowsOf(id)).length, quote.total, await audited("quote.edited", id)]).toEqual([
        edits * 2,
        `${edits * 200}.00`,
        edits,
      ]);

      const { version } = await liveCatalog();
      expect(version - before.catalog - answered.publishes).toBeOneOf([0, 1]);
      expect(await count("audit_log where action = 'catalog.published'")).toBe(version - 1);

      const DRAFT = { status: "draft", requests: [], steps: [], frozen: false, audited: [0, 0] };
      const WAITING = { status: "inApproval", requests: ["open"], steps: ["waiting"], frozen: true, audited: [1, 0] };
      const APPROVED = {
        status: "approved",
        requests: ["approved"],
        steps: ["approved"],
        frozen: true,
        audited: [1, 1],
      };
      const stateOf = async (id) => ({
        status: (await findQuote(id)).status,
        requests: (await requestsOf(id)).map((request) => request.status),
        steps: (await stepsOfQuote(id)).map((step) => step.status),
        frozen: (await findFrozenResult(id)) !== undefined,
        audited: [await audited("quote.submit", id), await audited("quote.approve", id)],
      });
      for (const [ids, done, from, to] of [
        [toRequest, answered.requests, DRAFT, WAITING],
        [toApprove, answered.approvals, WAITING, APPROVED],
      ]) {
        for (const [i, id] of ids.slice(0, done + 1).entries())
          expect(await stateOf(id)).toBeOneOf(i < done ? [to] : [from, to]);
      }
    }
  }, 300_000);
});
