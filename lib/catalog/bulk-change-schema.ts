import { z } from "zod";
import { date, name, positiveDecimal } from "@/lib/engine/schema/scalars";

export const bulkChangeSchema = z.object({
  book: name,
  /** With its subcategories; every product when left out. */
  category: name.optional(),
  way: z.enum(["raise", "lower"]),
  value: positiveDecimal,
  unit: z.enum(["percent", "amount"]),
  /** The first day of the new prices. Without it they replace every price that has not ended. */
  from: date.optional(),
  roundTo: positiveDecimal.optional(),
  direction: z.enum(["nearest", "up", "down"]).default("nearest"),
  /** Whether inherited prices are changed too, by giving this book its own. */
  inherited: z.boolean().default(false),
});
export type BulkChange = z.output<typeof bulkChangeSchema>;
