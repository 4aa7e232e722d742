import { and, desc, eq, inArray, type SQL } from "drizzle-orm";
import type { StepStatus } from "@/lib/approvals/model";
import { db } from "../connection";
import { approvalRequests, approvalSteps } from "../schema/approvals";
import { customers } from "../schema/customers";
import { quotes } from "../schema/quotes";

export type ApprovalRequest = typeof approvalRequests.$inferSelect;
export type ApprovalStep = typeof approvalSteps.$inferSelect;

export async function insertRequest(request: ApprovalRequest, steps: ApprovalStep[]): Promise<void> {
  await db.insert(approvalRequests).values(request);
  for (const step of steps) await db.insert(approvalSteps).values(step);
}

export async function findRequest(id: string): Promise<ApprovalRequest | undefined> {
  const [request] = await db.select().from(approvalRequests).where(eq(approvalRequests.id, id));
  return request;
}

/** The newest comes first. */
export async function requestsOf(quoteId: string): Promise<ApprovalRequest[]> {
  return db
    .select()
    .from(approvalRequests)
    .where(eq(approvalRequests.quoteId, quoteId))
    .orderBy(desc(approvalRequests.createdAt), desc(approvalRequests.id));
}

export async function updateRequest(id: string, changes: Partial<ApprovalRequest>): Promise<void> {
  await db.update(approvalRequests).set(changes).where(eq(approvalRequests.id, id));
}

function stepsWhere(condition: SQL | undefined): Promise<ApprovalStep[]> {
  return db.select().from(approvalSteps).where(condition).orderBy(approvalSteps.level, approvalSteps.id);
}

export function stepsOfRequest(requestId: string): Promise<ApprovalStep[]> {
  return stepsWhere(eq(approvalSteps.requestId, requestId));
}

export function stepsOfQuote(quoteId: string, status?: StepStatus): Promise<ApprovalStep[]> {
  return stepsWhere(and(eq(approvalSteps.quoteId, quoteId), status && eq(approvalSteps.status, status)));
}

export async function updateSteps(steps: ApprovalStep[], changes: Partial<ApprovalStep>): Promise<void> {
  const ids = steps.map((step) => step.id);
  if (ids.length > 0) await db.update(approvalSteps).set(changes).where(inArray(approvalSteps.id, ids));
}

export interface StepInContext {
  step: ApprovalStep;
  request: ApprovalRequest;
  quote: { number: number; name: string; ownerId: string };
  customerName: string | null;
}

function stepsInContext(condition: SQL): Promise<StepInContext[]> {
  return db
    .select({
      step: approvalSteps,
      request: approvalRequests,
      quote: { number: quotes.number, name: quotes.name, ownerId: quotes.ownerId },
      customerName: customers.name,
    })
    .from(approvalSteps)
    .innerJoin(approvalRequests, eq(approvalRequests.id, approvalSteps.requestId))
    .innerJoin(quotes, eq(quotes.id, approvalSteps.quoteId))
    .leftJoin(customers, eq(customers.id, quotes.customerId))
    .where(condition)
    .orderBy(approvalSteps.id);
}

export function allWaitingSteps(): Promise<StepInContext[]> {
  return stepsInContext(eq(approvalSteps.status, "waiting"));
}

export function stepsDecidedBy(userId: string): Promise<StepInContext[]> {
  return stepsInContext(eq(approvalSteps.deciderId, userId));
}
