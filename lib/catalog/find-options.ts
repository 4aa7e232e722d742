import { z } from "zod";
import { allRoles } from "@/db/queries/people";
import { operation } from "@/lib/core/operation";
import { listQuerySchema, PAGE_SIZE } from "@/lib/core/paging";
import { loadDraft, recordsOf } from "./draft";
import { type EntityRecord, entityKindSchema } from "./entities";
import { searchEntities } from "./search-entities";

const optionKindSchema = z.enum([...entityKindSchema.options, "role", "family", "chargeType"]);
export type OptionKind = z.output<typeof optionKindSchema>;

interface Option {
  value: string;
  label: string;
  detail?: string;
}

function detailOf(record: EntityRecord): string | undefined {
  if (record.kind === "product") return record.key;
  if (record.kind === "priceBook") return record.data.currency;
  return record.kind === "category" && record.data.parent ? `in ${record.data.parent}` : undefined;
}

async function namesOf(kind: "role" | "family" | "chargeType"): Promise<string[]> {
  if (kind === "role") return (await allRoles()).map((role) => role.name);
  const names = new Set<string>();
  for (const { data } of recordsOf(await loadDraft(), "product").values()) {
    if (kind === "chargeType") for (const charge of data.charges) names.add(charge.type);
    else if (data.family) names.add(data.family);
  }
  return [...names].sort();
}

/** What a picker in an editor offers, from the draft. */
export const findOptions = operation({
  needs: "administer",
  input: z.object({
    kind: optionKindSchema,
    q: listQuerySchema.shape.q,
    layoutKind: z.enum(["product", "quote"]).optional(),
  }),
  async run(_actor, { kind, q, layoutKind }): Promise<Option[]> {
    const sought = q.toLowerCase();
    if (kind === "role" || kind === "family" || kind === "chargeType") {
      const names = (await namesOf(kind)).filter((name) => name.toLowerCase().includes(sought));
      return names.slice(0, PAGE_SIZE).map((name) => ({ value: name, label: name }));
    }
    const found = searchEntities(await loadDraft(), kind, { q }).filter(
      (record) => record.kind !== "layout" || !layoutKind || record.data.kind === layoutKind,
    );
    const exact = q
      ? found.filter(({ key, data }) => key.toLowerCase() === sought || data.name.toLowerCase() === sought)
      : [];
    return [...new Set([...exact, ...found.slice(0, PAGE_SIZE)])]
      .slice(0, PAGE_SIZE)
      .map((record) => ({ value: record.key, label: record.data.name, detail: detailOf(record) }));
  },
});
