import { z } from "zod";
import { operation } from "@/lib/core/operation";
import type { Charge } from "@/lib/engine/schema/product";
import type { Actor } from "@/lib/people/actor";
import { loadDraft, recordsOf } from "./draft";
import { type Entity, type EntityKind, type EntityRecord, entityKindSchema, keyFieldOf } from "./entities";
import { linksOf } from "./mentions";
import { storedEntity } from "./stored-entity";

/** What an editor starts from: a record, a copy of one, or neither for a new entity. */
export interface OpenedEntity<Kind extends EntityKind = EntityKind> {
  kind: Kind;
  record?: EntityRecord<Kind>;
  copy?: Entity<Kind>;
  /** The path of the field to show first. */
  field?: string;
  /** The names of the products that it refers to, by code. */
  productNames: Record<string, string>;
  /** Their primary charges, by code. */
  primaryCharges?: Record<string, Charge | undefined>;
  /** For a product: whether some bundle lists it. */
  isOption?: boolean;
}

const open = operation({
  needs: "administer",
  input: z.object({
    kind: entityKindSchema,
    key: z.string().optional(),
    copy: z.string().optional(),
    field: z.string().optional(),
  }),
  async run(_actor, { kind, key, copy, field }): Promise<OpenedEntity> {
    const wanted = key ?? copy;
    if (wanted === undefined) return { kind, productNames: {} };
    const draft = await loadDraft();
    const record = storedEntity(draft, kind, wanted);
    const products = linksOf(record).flatMap((link) =>
      link.kind === "product" ? (recordsOf(draft, "product").get(link.name) ?? []) : [],
    );
    const productNames = Object.fromEntries(products.map(({ data }) => [data.code, data.name]));
    const primaryCharges = Object.fromEntries(products.map(({ data }) => [data.code, data.charges[0]]));
    const listsIt = ({ kind: other, data }: EntityRecord): boolean =>
      other === "product" && data.groups.some(({ options }) => options.some(({ product }) => product === key));
    if (key !== undefined)
      return {
        kind,
        record,
        field,
        productNames,
        primaryCharges,
        isOption: kind === "product" && draft.entities.some(listsIt),
      };
    const named = { [keyFieldOf(kind)]: `${wanted}-COPY`, name: `${record.data.name} (copy)` };
    return { kind, copy: { ...record.data, ...named }, productNames, primaryCharges };
  },
});

/** Takes an editor page's search parameters: `key`, or `copy`, or neither. */
export function getEntity<Kind extends EntityKind>(
  actor: Actor,
  input: { kind: Kind; key?: string; copy?: string; field?: string },
): Promise<OpenedEntity<Kind>> {
  return open(actor, input) as Promise<unknown> as Promise<OpenedEntity<Kind>>;
}
