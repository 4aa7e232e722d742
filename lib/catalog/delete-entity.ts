import { z } from "zod";
import { transaction } from "@/db/connection";
import { audit } from "@/lib/audit/audit";
import { operation } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";
import { type Draft, loadDraft, recordsOf, removeEntities, writeEntities } from "./draft";
import { entityKindSchema, KIND_WORDS, type KindedEntity } from "./entities";
import { usesIn } from "./find-uses";
import { unchangedEntity } from "./stored-entity";

function productsWithoutBook(draft: Draft, book: string): KindedEntity[] {
  return [...recordsOf(draft, "product").values()].flatMap(({ kind, data }) => {
    const prices = data.prices.filter((price) => price.priceBook !== book);
    return prices.length < data.prices.length ? [{ kind, data: { ...data, prices } }] : [];
  });
}

/** Deletes an entity that nothing uses. A price book takes its prices with it. */
export const deleteEntity = operation({
  needs: "administer",
  input: z.object({ kind: entityKindSchema, key: z.string(), stamp: z.string() }),
  run: (actor, { kind, key, stamp }): Promise<void> =>
    transaction(async () => {
      const draft = await loadDraft();
      unchangedEntity(draft, kind, key, stamp);
      const what = `the ${KIND_WORDS[kind].one} "${key}"`;
      const { places, total, prices } = usesIn(draft, kind, key);
      if (total > 0) {
        const users = [...new Set(places.map((place) => `the ${KIND_WORDS[place.kind].one} "${place.label}"`))];
        const more = total > places.length ? " and more" : "";
        throw new Refusal("conflict", `You cannot delete ${what} while it is used by ${users.join(", ")}${more}.`);
      }
      if (prices > 0) await writeEntities(actor, productsWithoutBook(draft, key));
      await removeEntities(kind, [key]);
      await audit(actor, "catalog.delete", { type: "catalog", id: `${kind}:${key}` }, `Deleted ${what} from the draft`);
    }),
});
