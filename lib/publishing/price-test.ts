import { z } from "zod";
import type { CompiledCatalog } from "@/lib/engine";
import { digestSchema } from "@/lib/engine/reports/compare-results";
import { cartSchema } from "@/lib/engine/schema/cart";
import { name } from "@/lib/engine/schema/scalars";
import { isUnchanged, type Repricing, reprice } from "./reprice";

export const MOST_PRICE_TESTS = 200;

/** The cart holds the day on which it was pinned, so that the passing of time alone breaks no test. */
export const priceTestSchema = z.strictObject({ name, cart: cartSchema, expected: digestSchema });
export type PriceTest = z.output<typeof priceTestSchema>;

export interface PriceTestOutcome {
  name: string;
  holds: boolean;
  repricing: Repricing;
}

export function runPriceTest(catalog: CompiledCatalog, { name, cart, expected }: PriceTest): PriceTestOutcome {
  const repricing = reprice(catalog, cart, expected);
  return { name, holds: isUnchanged(repricing), repricing };
}

export function runPriceTests(catalog: CompiledCatalog, tests: PriceTest[]): PriceTestOutcome[] {
  return tests.map((test) => runPriceTest(catalog, test));
}
