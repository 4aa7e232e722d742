import { z } from "zod";
import { transaction } from "@/db/connection";
import { audit } from "@/lib/audit/audit";
import { operation, parseInput } from "@/lib/core/operation";
import { fieldRefusal, Refusal } from "@/lib/core/refusal";
import { changeDraftRenames } from "@/lib/publishing/template-renames";
import { checkEntity } from "./check-entity";
import { type Draft, draftRenames, loadDraft, recordsOf, rekeyEntity, writeEntities } from "./draft";
import {
  ENTITY_SCHEMAS,
  type EntityRecord,
  entityKindSchema,
  KIND_WORDS,
  type KindedEntity,
  keyFieldOf,
  keyOf,
} from "./entities";
import type { PlacedProblem } from "./locate-problems";
import { partRenameSchema } from "./parts";
import { applyRenames, type Renaming } from "./rename";
import { storedEntity, unchangedEntity } from "./stored-entity";

export interface SavedEntity {
  record: EntityRecord;
  /** What the change leaves to look at in other entities. */
  warnings: PlacedProblem[];
}

const MOST_WARNINGS = 20;

/** Formulas ignore case, so two keys may not differ by that alone. */
function refuseTakenKey(draft: Draft, { kind, data }: KindedEntity, ownKey: string | undefined): void {
  const key = keyOf(data);
  if (key === ownKey) return;
  const field = keyFieldOf(kind);
  if (key !== key.trim()) throw fieldRefusal(field, `Remove the space at the start or end of the ${field}.`);
  const lowered = key.toLowerCase();
  for (const other of recordsOf(draft, kind).keys()) {
    if (other !== ownKey && other.toLowerCase() === lowered)
      throw fieldRefusal(field, `Another ${KIND_WORDS[kind].one} has the ${field} "${other}".`);
  }
}

/** Adds an entity to the draft, or with `key` and `stamp` changes one. Field errors are paths inside `data`. */
export const saveEntity = operation({
  needs: "administer",
  input: z.object({
    kind: entityKindSchema,
    key: z.string().optional(),
    stamp: z.string().optional(),
    data: z.unknown(),
    renames: z.array(partRenameSchema).max(500).default([]),
  }),
  async run(actor, { kind, key, stamp, data, renames }): Promise<SavedEntity> {
    const entity = { kind, data: parseInput(ENTITY_SCHEMAS[kind], data) } as KindedEntity;
    const newKey = keyOf(entity.data);
    // Warms the cache, so that a first read does not hold up other writers.
    await loadDraft();
    return transaction(async () => {
      const draft = await loadDraft();
      const before: KindedEntity[] = draft.entities;
      const index = key === undefined ? before.length : before.indexOf(unchangedEntity(draft, kind, key, stamp));
      refuseTakenKey(draft, entity, key);
      const after: Renaming =
        key === undefined
          ? { entities: [...before, entity], renames: [], kept: [] }
          : applyRenames(before, index, entity, renames);
      const { own, elsewhere } = checkEntity(before, after.entities, index);
      if (own.length > 0) {
        const message = [...new Set(own.map(({ text }) => text))].join(" ");
        throw new Refusal("invalid", message, Object.fromEntries(own.map(({ path, text }) => [path, text])));
      }

      const renamed = key !== undefined && key !== newKey;
      if (renamed) await rekeyEntity(kind, key, newKey);
      await writeEntities(
        actor,
        after.entities.filter((changed, i) => changed !== before[i]),
      );
      if (after.renames.length > 0) await changeDraftRenames([...(await draftRenames()), ...after.renames]);
      const what = `the ${KIND_WORDS[kind].one} "${key ?? newKey}"`;
      const summary = renamed ? `Renamed ${what} to "${newKey}"` : `${key === undefined ? "Added" : "Changed"} ${what}`;
      await audit(actor, "catalog.save", { type: "catalog", id: `${kind}:${newKey}` }, `${summary} in the draft`);
      const warnings = [...elsewhere, ...after.kept].slice(0, MOST_WARNINGS);
      return { record: storedEntity(await loadDraft(), kind, newKey), warnings };
    });
  },
});
