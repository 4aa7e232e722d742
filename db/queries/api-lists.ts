import { and, type Column, eq, gt, gte, inArray, or, type SQL } from "drizzle-orm";
import type { QuoteStatus } from "@/lib/quotes/status";
import { db } from "../connection";
import { customers } from "../schema/customers";
import { quoteReaders, quotes } from "../schema/quotes";
import { subscriptions } from "../schema/subscriptions";
import type { Customer } from "./customers";
import { matchesWords } from "./helpers";
import type { Quote } from "./quotes";
import type { Subscription } from "./subscriptions";

/** Rows in the order of their ids, which is that of their making, so that none is missed while a client pages. */
interface Walk {
  after?: string;
  limit: number;
  q?: string;
  updatedSince?: string;
}

const equals = (column: Column, value: string | undefined): SQL | undefined =>
  value === undefined ? undefined : eq(column, value);

function walking(
  table: { id: Column; search: Column; updatedAt: Column },
  { after, q = "", updatedSince }: Walk,
): SQL | undefined {
  return and(
    after === undefined ? undefined : gt(table.id, after),
    matchesWords(table.search, q),
    updatedSince === undefined ? undefined : gte(table.updatedAt, updatedSince),
  );
}

export async function walkCustomers(walk: Walk & { code?: string }): Promise<Customer[]> {
  const where = and(walking(customers, walk), equals(customers.code, walk.code));
  return db.select().from(customers).where(where).orderBy(customers.id).limit(walk.limit);
}

/** With `readerId`, only the quotes that this person owns or has been asked about. */
export async function walkQuotes(
  walk: Walk & { readerId?: string; status?: QuoteStatus; customerId?: string },
): Promise<Quote[]> {
  const { readerId, status, customerId } = walk;
  const asked = db.select({ id: quoteReaders.quoteId }).from(quoteReaders).where(equals(quoteReaders.userId, readerId));
  const where = and(
    walking(quotes, walk),
    readerId === undefined ? undefined : or(eq(quotes.ownerId, readerId), inArray(quotes.id, asked)),
    equals(quotes.status, status),
    equals(quotes.customerId, customerId),
  );
  return db.select().from(quotes).where(where).orderBy(quotes.id).limit(walk.limit);
}

export async function walkSubscriptions(
  walk: Walk & { ownerId?: string; customerId?: string },
): Promise<Subscription[]> {
  const where = and(
    walking(subscriptions, walk),
    equals(subscriptions.ownerId, walk.ownerId),
    equals(subscriptions.customerId, walk.customerId),
  );
  return db.select().from(subscriptions).where(where).orderBy(subscriptions.id).limit(walk.limit);
}
