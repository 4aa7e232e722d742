import { createHash } from "node:crypto";
import { cartHeaderSchema } from "@/lib/engine/schema/cart";
import type { PricedQuote } from "@/lib/quotes/price-quote";

function inKeyOrder(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The same for equal values, whatever the order of their keys. */
export function digest(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value, inKeyOrder)).digest("base64url");
}

/** The quote's name is only a label, so renaming asks nobody again. */
const HEADER_FIELDS = cartHeaderSchema.keyof().options.filter((field) => field !== "name");

/** What a rule with no watched inputs watches: every line, field and amount. */
export function fingerprint({ quote, cart, result }: PricedQuote): string {
  return digest([
    [quote.customerId, quote.validUntil],
    HEADER_FIELDS.map((field) => cart[field]),
    [cart.lines, cart.change],
    [result.currency, result.subtotal, result.total, result.tax, result.upfront],
    result.lines.map((line) => [line.product, line.quantity, line.listTotal, line.finalTotal, line.cost]),
  ]);
}
