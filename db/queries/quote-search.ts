import { desc } from "drizzle-orm";
import { PAGE_SIZE } from "@/lib/core/paging";
import { db } from "../connection";
import { quotes } from "../schema/quotes";
import { matchesWords } from "./helpers";
import type { Quote } from "./quotes";

/** Anyone's quotes that match, the most recently changed first. */
export async function searchAllQuotes(words: string): Promise<Quote[]> {
  return db
    .select()
    .from(quotes)
    .where(matchesWords(quotes.search, words))
    .orderBy(desc(quotes.updatedAt))
    .limit(PAGE_SIZE);
}
