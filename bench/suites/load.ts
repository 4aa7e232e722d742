import { setTimeout as sleep } from "node:timers/promises";
import { findQuote, lineRowsOf } from "@/db/queries/quotes";
import type { SyncAnswer } from "@/lib/quotes/screen/view";
import { seedCatalog, seedQuote, seedUser } from "@/test/support/seed";
import { cookieOf, post, withInstallation } from "../installation";
import { percentile, report, within } from "../measure";
import { workloadCarts, workloadCatalog } from "../workload";

const REPS = 50;
const WARM_UP_SECONDS = 10;
const SECONDS = WARM_UP_SECONDS + 30;

await withInstallation(async (url) => {
  await seedCatalog(workloadCatalog());
  const reps = [];
  for (let i = 0; i < REPS; i++) {
    const rep = await seedUser(`Rep ${i}`, "rep");
    const { id } = await seedQuote(rep, workloadCarts(100, i + 1).full);
    const cookie = await cookieOf(rep);
    await post(`${url}/api/quotes/${id}/sync`, cookie, {});
    reps.push({ id, cookie });
  }

  const waits: number[] = [];
  const start = performance.now();
  async function work({ id, cookie }: { id: string; cookie: string }, index: number): Promise<boolean> {
    let have: string[] = [];
    for (let second = 0; second < SECONDS; second++) {
      const due = start + (second + index / REPS) * 1000;
      await sleep(Math.max(0, due - performance.now()));
      const sent = performance.now();
      const edit = {
        version: second + 1,
        key: `edit-${second}`,
        commands: [{ type: "setLine", id: "h0-0", set: { quantity: String(300 + second) } }],
      };
      const { slice } = await post<SyncAnswer>(`${url}/api/quotes/${id}/sync`, cookie, { window: { have }, edit });
      have = slice.rows.map((row) => (typeof row === "string" ? row : row.stamp));
      // From when it was due, so that an edit held up by the one before it counts its wait too.
      if (second >= WARM_UP_SECONDS) waits.push(performance.now() - Math.min(due, sent));
    }
    const [first] = await lineRowsOf(id);
    return (await findQuote(id))?.version === SECONDS + 1 && first?.data.quantity === String(300 + SECONDS - 1);
  }

  const lost = (await Promise.all(reps.map(work))).filter((whole) => !whole).length;
  report(within("50 reps, each editing a 100-line quote once a second, p95", percentile(waits, 0.95), 150));
  report({ measure: "Quotes among those that lost an edit", value: String(lost), target: "0", met: lost === 0 });
});
