import { serveWorker } from "@/lib/core/worker";
import { compileCatalog } from "@/lib/engine";
import { digestOf } from "@/lib/engine/reports/compare-results";
import { fitCart } from "./fit-cart";
import { followRenames } from "./follow-renames";
import type { ImpactJob } from "./measure-impact";
import { type Repricing, reprice } from "./reprice";

await serveWorker(({ current, draft, renames, quotes }: ImpactJob): Repricing[] => {
  const [before, after] = [compileCatalog(JSON.parse(current)), compileCatalog(JSON.parse(draft))];
  return quotes.map(({ cart, frozen }) => {
    const moved = followRenames(cart, renames);
    if (frozen) return reprice(after, moved, frozen);
    const now = fitCart(before, cart);
    return "fault" in now ? now : reprice(after, moved, digestOf(now.result));
  });
});
