import { z } from "zod";
import { transaction } from "@/db/connection";
import { allTaxRates, deleteTaxRateRow, type TaxRate, upsertTaxRate } from "@/db/queries/customers";
import { audit } from "@/lib/audit/audit";
import { newId } from "@/lib/core/ids";
import { operation } from "@/lib/core/operation";
import { listQuerySchema, pageOf } from "@/lib/core/paging";
import { fieldRefusal, Refusal } from "@/lib/core/refusal";
import { LIMITS } from "@/lib/engine/limits";
import type { Tax } from "@/lib/engine/schema/cart";
import { name } from "@/lib/engine/schema/scalars";
import { taxRateSchema } from "./customer";

export type { TaxRate };

const SUBJECT = { type: "company", id: "tax-rates" } as const;

/** The taxes that a new quote starts with. A quote keeps a copy, so a later change of rate leaves it alone. */
export async function defaultTaxes(): Promise<Tax[]> {
  return (await allTaxRates()).filter((rate) => rate.isDefault).map(({ name, percent }) => ({ name, percent }));
}

export const listTaxRates = operation({
  needs: "administer",
  input: listQuerySchema,
  run: async (_actor, query) =>
    pageOf(await allTaxRates(), query, {
      text: (rate) => rate.name,
      sorts: { name: (rate) => rate.name, percent: (rate) => Number(rate.percent).toFixed(6) },
    }),
});

export const saveTaxRate = operation({
  needs: "administer",
  input: taxRateSchema,
  run: (actor, { id = newId(), ...given }) =>
    transaction(async (): Promise<void> => {
      const rate = { ...given, id, name: given.name.trim() };
      const others = (await allTaxRates()).filter((other) => other.id !== id);
      if (others.some((other) => other.name.toLowerCase() === rate.name.toLowerCase())) {
        throw fieldRefusal("name", "Another tax rate has this name.");
      }
      if (rate.isDefault && others.filter((other) => other.isDefault).length >= LIMITS.taxesPerCart) {
        throw fieldRefusal("isDefault", `A quote can have at most ${LIMITS.taxesPerCart} taxes.`);
      }
      await upsertTaxRate(rate);
      await audit(actor, "taxRate.saved", SUBJECT, `Set the tax rate ${rate.name} to ${rate.percent}%`);
    }),
});

export const deleteTaxRate = operation({
  needs: "administer",
  input: z.object({ id: name }),
  run: (actor, { id }) =>
    transaction(async (): Promise<void> => {
      const rate = (await allTaxRates()).find((rate) => rate.id === id);
      if (!rate) throw new Refusal("notFound", "This tax rate has already been deleted.");
      await deleteTaxRateRow(id);
      await audit(actor, "taxRate.deleted", SUBJECT, `Deleted the tax rate ${rate.name}`);
    }),
});
