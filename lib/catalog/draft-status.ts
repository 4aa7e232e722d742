import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { findVersion, latestVersionKey } from "@/db/queries/catalog-versions";
import { operation } from "@/lib/core/operation";
import { entryOf } from "@/lib/engine/collections";
import { loadDraft } from "./draft";
import { type Entity, type EntityRecord, entitiesOf, keyOf } from "./entities";

export type Standing = "new" | "changed" | "published";

export interface DraftStatus {
  /** The live version; none before the first publish. */
  version?: number;
  /** How many entities were added, changed or deleted since. */
  changes: number;
}

interface Baseline {
  id?: string;
  version?: number;
  entities: Map<string, Entity>;
  standings: WeakMap<EntityRecord, Standing>;
  counted?: { stamp: string; changes: number };
}

const holder = globalThis as { quotewrightBaseline?: Baseline };

async function loadBaseline(): Promise<Baseline> {
  const live = await latestVersionKey();
  const known = holder.quotewrightBaseline;
  if (known && known.id === live?.id) return known;
  const catalog = live && (await findVersion(live.number))?.catalog;
  const entities = new Map(
    (catalog ? entitiesOf(catalog) : []).map(({ kind, data }): [string, Entity] => [`${kind} ${keyOf(data)}`, data]),
  );
  holder.quotewrightBaseline = { id: live?.id, version: live?.number, entities, standings: new WeakMap() };
  return holder.quotewrightBaseline;
}

function standingOf({ entities, standings }: Baseline, record: EntityRecord): Standing {
  return entryOf(standings, record, (): Standing => {
    const live = entities.get(`${record.kind} ${record.key}`);
    if (!live) return "new";
    // Comparing text is several times quicker, and fails only where the keys are in another order.
    const same = JSON.stringify(live) === JSON.stringify(record.data) || isDeepStrictEqual(live, record.data);
    return same ? "published" : "changed";
  });
}

/** Tells how an entity of the draft stands against the live version. */
export async function loadStandings(): Promise<(record: EntityRecord) => Standing> {
  const baseline = await loadBaseline();
  return (record) => standingOf(baseline, record);
}

export const getDraftStatus = operation({
  needs: "administer",
  input: z.object({}),
  async run(): Promise<DraftStatus> {
    const { stamp, entities } = await loadDraft();
    const baseline = await loadBaseline();
    if (baseline.counted?.stamp !== stamp) {
      const counts = { new: 0, changed: 0, published: 0 };
      for (const record of entities) counts[standingOf(baseline, record)]++;
      const changedOrDeleted = baseline.entities.size - counts.published;
      baseline.counted = { stamp, changes: counts.new + changedOrDeleted };
    }
    return { version: baseline.version, changes: baseline.counted.changes };
  },
});
