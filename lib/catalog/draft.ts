import {
  allDraftRows,
  changeDraftKey,
  deleteAllDraftRows,
  deleteDraftRows,
  draftRowsStamped,
  lastDraftPosition,
  upsertDraftRows,
} from "@/db/queries/draft";
import { readSetting, writeSetting } from "@/db/queries/settings";
import { newId } from "@/lib/core/ids";
import { entryOf } from "@/lib/engine/collections";
import type { Catalog } from "@/lib/engine/schema/catalog";
import {
  catalogOf,
  type EntityKind,
  type EntityRecord,
  entitiesOf,
  type KindedEntity,
  keyOf,
  type Rename,
} from "./entities";

type Row = EntityRecord & { position: number };

export interface Draft {
  /** Changes whenever anything in the draft does. */
  stamp: string;
  /** An entity that has not changed is the same object from one draft to the next. */
  entities: Row[];
  catalog: Catalog;
}

/** One write. The rows that it wrote carry its stamp. */
interface Change {
  stamp: string;
  removed?: { kind: EntityKind; keys: string[] };
}

const CHANGES_KEPT = 30;
// The server holds several bundled copies of this module, and a large draft is worth holding once.
const holder = globalThis as { quotewrightDraft?: Draft };

async function recentChanges(): Promise<Change[]> {
  return (await readSetting<Change[]>("draftChanges")) ?? [];
}

async function noteChange(change: Change): Promise<void> {
  await writeSetting("draftChanges", [...(await recentChanges()), change].slice(-CHANGES_KEPT));
}

/** Reads only what was written since the known draft, if the recent changes reach back that far. */
async function currentRows(known: Draft | undefined, changes: Change[]): Promise<Row[]> {
  const at = changes.findIndex(({ stamp }) => stamp === known?.stamp);
  if (!known || at < 0) return (await allDraftRows()) as Row[];
  const missed = changes.slice(at + 1);
  const written = (await draftRowsStamped(missed.map(({ stamp }) => stamp))) as Row[];
  const outdated = new Map<EntityKind, Set<string>>();
  const outdate = (kind: EntityKind, key: string): unknown => entryOf(outdated, kind, () => new Set<string>()).add(key);
  for (const { kind, key } of written) outdate(kind, key);
  for (const { removed } of missed) if (removed) for (const key of removed.keys) outdate(removed.kind, key);
  return known.entities
    .filter(({ kind, key }) => !outdated.get(kind)?.has(key))
    .concat(written)
    .sort((a, b) => a.position - b.position);
}

function lastStamp(changes: Change[]): string {
  return changes.at(-1)?.stamp ?? "empty";
}

/** Nothing if the draft changed while it was being read. */
async function readDraft(changes: Change[]): Promise<Draft | undefined> {
  const stamp = lastStamp(changes);
  const entities = await currentRows(holder.quotewrightDraft, changes);
  if (stamp !== lastStamp(await recentChanges())) return undefined;
  let catalog: Catalog | undefined;
  holder.quotewrightDraft = {
    stamp,
    entities,
    get catalog(): Catalog {
      catalog ??= catalogOf(entities);
      return catalog;
    },
  };
  return holder.quotewrightDraft;
}

const reading = new Map<string, Promise<Draft | undefined>>();

/** The whole draft. It is shared between requests, so treat it as read-only. */
export async function loadDraft(): Promise<Draft> {
  const changes = await recentChanges();
  const stamp = lastStamp(changes);
  if (holder.quotewrightDraft?.stamp === stamp) return holder.quotewrightDraft;
  return (await entryOf(reading, stamp, () => readDraft(changes).finally(() => reading.delete(stamp)))) ?? loadDraft();
}

const indexes = new WeakMap<Draft, Map<EntityKind, Map<string, EntityRecord>>>();

/** The entities of one kind, by key. */
export function recordsOf<Kind extends EntityKind>(draft: Draft, kind: Kind): Map<string, EntityRecord<Kind>> {
  const byKind = entryOf(indexes, draft, () => new Map<EntityKind, Map<string, EntityRecord>>());
  const records = entryOf(
    byKind,
    kind,
    () =>
      new Map(draft.entities.filter((row) => row.kind === kind).map((row): [string, EntityRecord] => [row.key, row])),
  );
  return records as Map<string, EntityRecord<Kind>>;
}

/** Adds entities to the draft or replaces them by key. Like every write here, it belongs in a transaction. */
export async function writeEntities(author: { name: string }, entities: KindedEntity[]): Promise<string> {
  const stamp = newId();
  const last = await lastDraftPosition();
  const saved = { stamp, updatedBy: author.name, updatedAt: new Date().toISOString() };
  await upsertDraftRows(
    entities.map(({ kind, data }, i) => ({ kind, key: keyOf(data), position: last + 1 + i, data, ...saved })),
  );
  await noteChange({ stamp });
  return stamp;
}

/** Keeps an entity's place in the order under a new key. `writeEntities` must follow, with that entity. */
export async function rekeyEntity(kind: EntityKind, from: string, to: string): Promise<void> {
  await changeDraftKey(kind, from, to);
  await noteChange({ stamp: newId(), removed: { kind, keys: [from] } });
}

export async function removeEntities(kind: EntityKind, keys: string[]): Promise<void> {
  await deleteDraftRows(kind, keys);
  await noteChange({ stamp: newId(), removed: { kind, keys } });
}

export async function replaceDraft(author: { name: string }, catalog: Catalog): Promise<void> {
  await deleteAllDraftRows();
  await writeSetting("draftChanges", []);
  await writeEntities(author, entitiesOf(catalog));
}

/** What has been renamed in the draft since the last publish, in order. */
export async function draftRenames(): Promise<Rename[]> {
  return (await readSetting<Rename[]>("draftRenames")) ?? [];
}

export async function setDraftRenames(renames: Rename[]): Promise<void> {
  await writeSetting("draftRenames", renames);
}
