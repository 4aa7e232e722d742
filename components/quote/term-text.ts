import type { Recurrence } from "@/lib/engine/schema/product";
import { PERIODS } from "@/lib/engine/terms/recurrence";
import type { Format } from "@/lib/format/format";

/** "12 months", or "1 year". */
export function termText(term: string, recurrence: Recurrence, format: Format): string {
  const { one, many } = PERIODS[recurrence];
  return `${format.number(term)} ${term === "1" ? one : many}`;
}
