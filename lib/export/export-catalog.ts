import { z } from "zod";
import { draftRenames, loadDraft } from "@/lib/catalog/draft";
import { liveCatalog } from "@/lib/catalog/published";
import { operation } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";
import type { CatalogInput } from "@/lib/engine/schema/catalog";
import type { PriceTest } from "@/lib/publishing/price-test";
import { loadPriceTests } from "@/lib/publishing/price-tests";
import { catalogFile } from "./catalog-json";

const input = z.object({ from: z.enum(["draft", "published"]).default("draft") });

export const exportCatalog = operation({
  needs: "administer",
  input,
  async run(_actor, { from }): Promise<CatalogInput> {
    const catalog = from === "draft" ? (await loadDraft()).catalog : (await liveCatalog())?.catalog.source;
    if (!catalog) throw new Refusal("notFound", "The catalog has not been published yet.");
    return catalogFile(catalog);
  },
});

/** In the names of the catalog that they go with. */
export const exportPriceTests = operation({
  needs: "administer",
  input,
  run: async (_actor, { from }): Promise<PriceTest[]> => loadPriceTests(from === "draft" ? await draftRenames() : []),
});
