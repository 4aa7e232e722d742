import { z } from "zod";
import { priceBookSchema } from "@/lib/engine/schema/catalog";
import { RECURRENCES } from "@/lib/engine/schema/product";
import { decimal, name } from "@/lib/engine/schema/scalars";

export const quickProductSchema = z.object({
  name,
  code: name.optional(),
  category: name.optional(),
  recurrence: z.enum(RECURRENCES).default("oneTime"),
  listPrice: decimal.optional(),
  priceBook: name.optional(),
  /** For the first price book, when there is none yet. */
  currency: priceBookSchema.shape.currency.default("USD"),
  /** For an option: how its bundle is billed. */
  bundleRecurrence: z.enum(RECURRENCES).optional(),
});

export const FIRST_BOOK = "Standard";
export const FIRST_CATEGORY = "General";

/** "Support plan" gives SUPPORT-PLAN. */
export function codeFromName(productName: string): string {
  return (productName.toUpperCase().match(/[\p{L}\p{N}\p{M}]+/gu) ?? []).join("-");
}
