import type { Format } from "@/lib/format/format";

/** "1 row", "2,000 rows". */
export function counted(format: Format, count: number, noun: string): string {
  return `${format.number(count)} ${noun}${count === 1 ? "" : "s"}`;
}
