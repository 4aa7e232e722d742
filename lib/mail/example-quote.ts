import { loadDraft } from "@/lib/catalog/draft";
import { companyClock } from "@/lib/company/load-company";
import { compileCatalog } from "@/lib/engine";
import { cartSchema } from "@/lib/engine/schema/cart";
import { type PricedQuote, priceDraft } from "@/lib/quotes/price-quote";

/** A made-up quote, for trying a template before there is a real one. */
export async function exampleQuote(): Promise<Omit<PricedQuote, "quote">> {
  const currency = (await loadDraft()).catalog.priceBooks[0]?.currency ?? "USD";
  const catalog = compileCatalog({
    format: 1,
    priceBooks: [{ name: "Example", currency }],
    categories: [{ name: "Example" }],
    products: [{ code: "WIDGET", name: "Widget", categories: ["Example"] }],
    prices: [{ priceBook: "Example", product: "WIDGET", listPrice: "1200" }],
  });
  const clock = await companyClock();
  const cart = cartSchema.parse({
    ...clock,
    id: "Q-1000",
    name: "Spring order",
    priceBook: "Example",
    validUntil: clock.today,
    customer: { name: "Example & Co" },
    owner: { name: "Robin Example", email: "robin@example.com" },
    lines: [{ id: "1", product: "WIDGET", quantity: "10", discount: { unit: "percent", value: "15" } }],
  });
  return { catalog, cart, result: priceDraft(catalog, cart) };
}
