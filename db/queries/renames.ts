import { and, gt, lte } from "drizzle-orm";
import type { Rename } from "@/lib/catalog/entities";
import { db } from "../connection";
import { catalogVersions } from "../schema/catalog";

/** What was renamed after one published version, up to another, in order. */
export async function renamesBetween(from: number, to: number): Promise<Rename[]> {
  const { number, renames } = catalogVersions;
  const rows = await db
    .select({ renames })
    .from(catalogVersions)
    .where(and(gt(number, from), lte(number, to)))
    .orderBy(number);
  return rows.flatMap((row) => row.renames);
}
