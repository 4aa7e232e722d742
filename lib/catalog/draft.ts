import {
  allDraftRows,
  deleteAllDraftRows,
  deleteDraftRows,
  lastDraftPosition,
  upsertDraftRows,
} from "@/db/queries/draft";
import { readSetting, writeSetting } from "@/db/queries/settings";
import { newId } from "@/lib/core/ids";
import type { Catalog } from "@/lib/engine/schema/catalog";
import { catalogOf, type EntityKind, entitiesOf, type KindedEntity, keyOf, type Rename } from "./entities";

export interface Draft {
  /** Changes whenever anything in the draft does. */
  stamp: string;
  entities: KindedEntity[];
  catalog: Catalog;
}

let cached: Draft | undefined;

/** The whole draft. It is shared between requests, so treat it as read-only. */
export async function loadDraft(): Promise<Draft> {
  const stamp = (await readSetting<string>("draftStamp")) ?? "empty";
  if (cached?.stamp === stamp) return cached;
  const entities = (await allDraftRows()).map(({ kind, data }) => ({ kind, data }) as KindedEntity);
  const draft = { stamp, entities, catalog: catalogOf(entities) };
  if (stamp === (await readSetting<string>("draftStamp"))) cached = draft;
  return draft;
}

/** Adds entities to the draft or replaces them by key. Like every write here, it belongs in a transaction. */
export async function writeEntities(author: { name: string }, entities: KindedEntity[]): Promise<string> {
  const stamp = newId();
  const last = await lastDraftPosition();
  const saved = { stamp, updatedBy: author.name, updatedAt: new Date().toISOString() };
  await upsertDraftRows(
    entities.map(({ kind, data }, i) => ({ kind, key: keyOf(data), position: last + 1 + i, data, ...saved })),
  );
  await writeSetting("draftStamp", stamp);
  return stamp;
}

export async function removeEntities(kind: EntityKind, keys: string[]): Promise<void> {
  await deleteDraftRows(kind, keys);
  await writeSetting("draftStamp", newId());
}

export async function replaceDraft(author: { name: string }, catalog: Catalog): Promise<void> {
  await deleteAllDraftRows();
  await writeEntities(author, entitiesOf(catalog));
}

/** What has been renamed in the draft since the last publish, in order. */
export async function draftRenames(): Promise<Rename[]> {
  return (await readSetting<Rename[]>("draftRenames")) ?? [];
}

export async function setDraftRenames(renames: Rename[]): Promise<void> {
  await writeSetting("draftRenames", renames);
}
