import { z } from "zod";
import { transaction } from "@/db/connection";
import {
  allVersionSummaries,
  type CatalogVersion,
  findVersion,
  latestVersionKey,
  type VersionSummary,
} from "@/db/queries/catalog-versions";
import { renamesBetween } from "@/db/queries/renames";
import { audit } from "@/lib/audit/audit";
import { replaceDraft } from "@/lib/catalog/draft";
import { operation } from "@/lib/core/operation";
import { listQuerySchema, type Page, pageOf } from "@/lib/core/paging";
import { Refusal } from "@/lib/core/refusal";
import { catalogSchema } from "@/lib/engine/schema/catalog";
import { name } from "@/lib/engine/schema/scalars";
import { readerFormat } from "@/lib/quotes/reader-format";
import { reviewedDraft } from "./compile-draft";
import { diffCatalogs, type EntityChange } from "./diff-catalogs";
import { reverseRenames } from "./follow-renames";
import { pageOfChanges } from "./review-draft";
import { changeDraftRenames } from "./template-renames";

export type VersionRow = VersionSummary & { isLive: boolean };

const versionNumber = z.coerce.number().int().min(1).max(1_000_000_000);

async function storedVersion(number: number): Promise<CatalogVersion> {
  const version = await findVersion(number);
  if (!version) throw new Refusal("notFound", `There is no catalog version ${number}.`);
  return version;
}

export const listVersions = operation({
  needs: "administer",
  input: listQuerySchema,
  async run(_actor, query): Promise<Page<VersionRow>> {
    const rows = (await allVersionSummaries()).map((version, index) => ({ ...version, isLive: index === 0 }));
    return pageOf(rows, query.sort ? query : { ...query, dir: "desc" }, {
      text: (row) => `version ${row.number} ${row.note} ${row.authorName}`,
      sorts: { number: (row) => String(row.number), author: (row) => row.authorName },
    });
  },
});

/** A version, with what it changed from the one before. */
export const getVersion = operation({
  needs: "administer",
  input: listQuerySchema.extend({ number: versionNumber }),
  async run(actor, { number, ...query }): Promise<VersionRow & { changes: Page<EntityChange> }> {
    const { catalog, renames, note, authorName, publishedAt } = await storedVersion(number);
    const changes = diffCatalogs((await findVersion(number - 1))?.catalog, catalog, renames, await readerFormat(actor));
    const isLive = (await latestVersionKey())?.number === number;
    return { number, note, authorName, publishedAt, isLive, changes: pageOfChanges(changes, query) };
  },
});

/** Makes a version the draft again. It goes live like any other draft, after the same review. */
export const restoreVersion = operation({
  needs: "administer",
  input: z.object({ number: versionNumber, stamp: name.optional() }),
  async run(actor, { number, stamp }): Promise<void> {
    const catalog = catalogSchema.parse((await storedVersion(number)).catalog);
    await transaction(async () => {
      await reviewedDraft(stamp);
      const live = (await latestVersionKey())?.number ?? number;
      await replaceDraft(actor, catalog);
      await changeDraftRenames(reverseRenames(await renamesBetween(number, live)));
      const summary = number === live ? "Discarded the draft's changes" : `Restored version ${number} to the draft`;
      await audit(actor, "catalog.restored", { type: "catalog", id: "catalog" }, summary);
    });
  },
});
