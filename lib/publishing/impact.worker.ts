import { serveWorker } from "@/lib/core/worker";
import { compileCatalog, priceCart } from "@/lib/engine";
import { digestOf } from "@/lib/engine/reports/compare-results";
import { followRenames } from "./follow-renames";
import type { ImpactJob } from "./measure-impact";
import { type Repricing, reprice } from "./reprice";

await serveWorker(({ current, draft, renames, quotes }: ImpactJob): Repricing[] => {
  const [before, after] = [compileCatalog(JSON.parse(current)), compileCatalog(JSON.parse(draft))];
  return quotes.map(({ cart, frozen }) => {
    const digest = frozen ?? digestOf(priceCart(before, cart, { explain: false, save: true }));
    return reprice(after, followRenames(cart, renames), digest);
  });
});
