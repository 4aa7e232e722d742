import { findOptions } from "@/lib/catalog/find-options";
import { listBookPrices } from "@/lib/catalog/list-book-prices";
import { listProducts } from "@/lib/catalog/list-products";
import { listQuerySchema } from "@/lib/core/paging";
import { listRules } from "@/lib/rules/list-rules";
import { seedCatalog, seedUser } from "@/test/support/seed";
import { withInstallation } from "../installation";
import { milliseconds, percentile, report, sample, timed } from "../measure";
import { workloadCatalog } from "../workload";

const QUERIES = [{}, { q: "sw-12" }, { sort: "name", dir: "desc" }, { page: 3 }, { q: "nothing like it" }].map(
  (query) => listQuerySchema.parse(query),
);

await withInstallation(async () => {
  await seedCatalog(workloadCatalog());
  const admin = await seedUser("Ada Admin", "admin");
  const lists: Record<string, (query: (typeof QUERIES)[number]) => Promise<unknown>> = {
    "Product list": (query) => listProducts(admin, { ...query, category: undefined }),
    "Price grid": (query) => listBookPrices(admin, { ...query, book: "US" } as Parameters<typeof listBookPrices>[1]),
    "Product picker": ({ q }) => findOptions(admin, { kind: "product", q }),
    "Rule list": (query) => listRules(admin, query as Parameters<typeof listRules>[1]),
  };
  for (const [name, list] of Object.entries(lists)) {
    const load = (index: number): Promise<unknown> => list(QUERIES[index % QUERIES.length] as (typeof QUERIES)[number]);
    const first = await timed(() => load(0));
    const value = `${milliseconds(percentile(await sample(100, load), 0.95))} (first ${milliseconds(first)})`;
    report({ measure: `${name} with 5,000 products, p95 on the server`, value });
  }
});
