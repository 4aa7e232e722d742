import { transaction } from "@/db/connection";
import { latestVersionKey } from "@/db/queries/catalog-versions";
import { allPriceTests, upsertPriceTest } from "@/db/queries/price-tests";
import { audit } from "@/lib/audit/audit";
import { draftRenames } from "@/lib/catalog/draft";
import { storeDraftAsVersion } from "@/lib/catalog/published";
import { operation } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";
import { reviewedDraft, soundCatalogOf } from "./compile-draft";
import { followRenames } from "./follow-renames";
import { checkPriceTests } from "./price-tests";
import { publishSchema } from "./publish-schema";
import { draftChanges } from "./review-draft";

async function carryPriceTests(): Promise<void> {
  const renames = await draftRenames();
  if (renames.length === 0) return;
  for (const test of await allPriceTests()) await upsertPriceTest({ ...test, cart: followRenames(test.cart, renames) });
}

/** The checks are slow and run before the transaction, which only confirms that what they saw still stands. */
export const publishDraft = operation({
  needs: "administer",
  input: publishSchema,
  async run(actor, { note, stamp }): Promise<{ version: number }> {
    const live = await latestVersionKey();
    const draft = await reviewedDraft(stamp);
    soundCatalogOf(draft);
    if ((await draftChanges(draft)).length === 0) throw new Refusal("conflict", "The draft has no changes to publish.");
    const broken = (await checkPriceTests(draft)).find(({ outcome }) => !outcome?.holds);
    if (broken) {
      throw new Refusal(
        "conflict",
        `The price test ${broken.name} no longer holds. Accept its new result, or mend the draft.`,
      );
    }
    return transaction(async () => {
      await reviewedDraft(draft.stamp);
      if ((await latestVersionKey())?.id !== live?.id)
        throw new Refusal("conflict", "This draft has just been published.");
      await carryPriceTests();
      const version = await storeDraftAsVersion(actor, note.trim());
      const summary = `Published version ${version}${note.trim() && `: ${note.trim()}`}`;
      await audit(actor, "catalog.published", { type: "catalog", id: "catalog" }, summary);
      return { version };
    });
  },
});
