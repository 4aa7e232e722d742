import { transaction } from "@/db/connection";
import { insertQuote } from "@/db/queries/quotes";
import { newId } from "@/lib/core/ids";
import { askQuote } from "@/lib/quotes/ask-quote";
import { listQuotes } from "@/lib/quotes/list-quotes";
import { seedCatalog, seedQuote, seedUser } from "@/test/support/seed";
import { withInstallation } from "../installation";
import { percentile, report, sample, within } from "../measure";
import { workloadCatalog } from "../workload";

const SEARCHES = ["hw-4", "product sw-12", "op-119", "HW-46999", "nothing like it", "p"];
const LISTS = [
  {},
  { q: "deal 4242" },
  { status: "sent" as const },
  { sort: "total", dir: "desc" as const },
  { page: 200 },
  { q: "nothing like it" },
];
const RUNS = 120;

await withInstallation(async () => {
  await seedCatalog(workloadCatalog(45_000));
  const admin = await seedUser("Ada Admin", "admin");
  const quote = await seedQuote(admin, { priceBook: "US", lines: [] });
  await transaction(async () => {
    for (let i = 1; i < 100_000; i++) {
      const number = quote.number + i;
      const totalOrder = String((i * 7919) % 100_000).padStart(quote.totalOrder.length, "0");
      const updatedAt = new Date(Date.parse(quote.updatedAt) - i * 60_000).toISOString();
      await insertQuote({
        ...quote,
        id: newId(),
        number,
        name: `Deal ${i}`,
        search: `q-${number} deal ${i} ada admin`,
        status: i % 5 ? "accepted" : "sent",
        totalOrder,
        updatedAt,
      });
    }
  });

  const search = (i: number): Promise<unknown> =>
    askQuote(admin, { id: quote.id, question: { ask: "offers", q: SEARCHES[i % SEARCHES.length] } });
  const list = (i: number): Promise<unknown> =>
    listQuotes(admin, (LISTS[i % LISTS.length] ?? {}) as Parameters<typeof listQuotes>[1]);
  await search(0);
  report(within("Product search among 50,000, p95 on the server", percentile(await sample(RUNS, search), 0.95), 50));
  report(within("Quote list among 100,000, p95 on the server", percentile(await sample(RUNS, list), 0.95), 50));
});
