import type { z } from "zod";
import { addressSchema, contactSchema } from "@/lib/customers/customer";
import { cartHeaderSchema, cartSchema, discountSchema, lineSchema, segmentSchema } from "@/lib/engine/schema/cart";
import { catalogSchema } from "@/lib/engine/schema/catalog";
import { changeSchema } from "@/lib/engine/schema/contract";
import { CATALOG_PARTS } from "@/lib/import/catalog/catalog-json-schema";
import { commandSchema } from "@/lib/quotes/commands";
import { webhookBodySchema } from "@/lib/webhooks/webhook";
import { approvalRequestSchema, approvalStepSchema, commentBody } from "../endpoints/approvals";
import { documentListSchema } from "../endpoints/documents";
import { catalogChangesSchema } from "../endpoints/draft";
import { offerSchema } from "../endpoints/products";
import { orderSchema, subscriptionSchema, subscriptionSummarySchema } from "../endpoints/subscriptions";
import { problemSchema } from "../problem";
import { customerRecordSchema, quoteSchema, quoteSummarySchema } from "./records";
import { amount, pricedChargeSchema, pricedLineSchema, resultSchema } from "./result";

/** The schemas that the OpenAPI document names. Any other is named after its endpoint. */
export const NAMED_SCHEMAS: Record<string, z.ZodType> = {
  Cart: cartSchema,
  Line: lineSchema,
  Segment: segmentSchema,
  Discount: discountSchema,
  Change: changeSchema,
  Result: resultSchema,
  PricedLine: pricedLineSchema,
  PricedCharge: pricedChargeSchema,
  Amount: amount,
  Offer: offerSchema,
  Customer: customerRecordSchema,
  Contact: contactSchema,
  Address: addressSchema,
  Quote: quoteSchema,
  QuoteSummary: quoteSummarySchema,
  QuoteHeader: cartHeaderSchema,
  Command: commandSchema,
  Comment: commentBody,
  ApprovalRequest: approvalRequestSchema,
  ApprovalStep: approvalStepSchema,
  Documents: documentListSchema,
  Subscription: subscriptionSchema,
  SubscriptionSummary: subscriptionSummarySchema,
  Order: orderSchema,
  WebhookEvent: webhookBodySchema,
  Problem: problemSchema,
  CatalogChanges: catalogChangesSchema,
  Catalog: catalogSchema,
  ...CATALOG_PARTS,
};
