import { transaction } from "@/db/connection";
import { operation } from "@/lib/core/operation";
import { PERIODS, sharesTerms } from "@/lib/engine/terms/recurrence";
import { loadDraft, recordsOf } from "./draft";
import { codeFromName, FIRST_BOOK, FIRST_CATEGORY, quickProductSchema } from "./quick-product-schema";
import { saveEntity } from "./save-entity";

/** Adds a product that can be quoted from a name and a price, with the book and the category that it needs. */
export const addProduct = operation({
  needs: "administer",
  input: quickProductSchema,
  run: (actor, input): Promise<{ code: string; name: string }> =>
    transaction(async () => {
      const { name, code = codeFromName(name), recurrence, bundleRecurrence = recurrence, listPrice, currency } = input;
      const draft = await loadDraft();
      const [firstBook] = recordsOf(draft, "priceBook").keys();
      if (firstBook === undefined) await saveEntity(actor, { kind: "priceBook", data: { name: FIRST_BOOK, currency } });
      const general = [...recordsOf(draft, "category").keys()].find(
        (key) => key.toLowerCase() === FIRST_CATEGORY.toLowerCase(),
      );
      if (!(input.category ?? general)) await saveEntity(actor, { kind: "category", data: { name: FIRST_CATEGORY } });
      const cascadeTerm = sharesTerms(PERIODS[recurrence], PERIODS[bundleRecurrence]);
      const data = {
        code,
        name,
        categories: [input.category ?? general ?? FIRST_CATEGORY],
        charges: [{ type: "Standard Price", recurrence, cascadeTerm }],
        prices: listPrice === undefined ? [] : [{ priceBook: input.priceBook ?? firstBook ?? FIRST_BOOK, listPrice }],
      };
      await saveEntity(actor, { kind: "product", data });
      return { code, name };
    }),
});
