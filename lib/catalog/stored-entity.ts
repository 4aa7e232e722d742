import { Refusal } from "@/lib/core/refusal";
import { type Draft, recordsOf } from "./draft";
import { type EntityKind, type EntityRecord, KIND_WORDS } from "./entities";

export function storedEntity<Kind extends EntityKind>(draft: Draft, kind: Kind, key: string): EntityRecord<Kind> {
  const record = recordsOf(draft, kind).get(key);
  if (record) return record;
  throw new Refusal(
    "notFound",
    `The ${KIND_WORDS[kind].one} "${key}" is not in the draft. It may have been renamed or deleted.`,
  );
}

/** The entity, provided that nobody has saved it since the caller read it. */
export function unchangedEntity<Kind extends EntityKind>(
  draft: Draft,
  kind: Kind,
  key: string,
  stamp: string | undefined,
): EntityRecord<Kind> {
  const record = storedEntity(draft, kind, key);
  if (record.stamp === stamp) return record;
  throw new Refusal(
    "conflict",
    `${record.updatedBy} changed this ${KIND_WORDS[kind].one} after you opened it, so your change was not made.`,
  );
}
