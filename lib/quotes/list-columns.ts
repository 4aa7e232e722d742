import { Decimal } from "decimal.js";
import { searchText } from "@/db/queries/helpers";
import type { Quote } from "@/db/queries/quotes";
import type { PricedCart } from "@/lib/engine/result";
import type { Cart } from "@/lib/engine/schema/cart";

const Wide = Decimal.clone({ precision: 60 });

/** Text that sorts as the amount does, negative ones included, since no amount is stored as a float. */
export function sortableAmount(amount: string): string {
  return new Wide(amount).plus("1e30").toFixed(4).padStart(40, "0");
}

/** The copies that the quote list shows, sorts and searches. */
export function listColumns(
  cart: Cart,
  result: PricedCart,
): Pick<Quote, "name" | "currency" | "total" | "totalOrder" | "search" | "inputs"> {
  return {
    name: cart.name ?? "",
    currency: result.currency,
    total: result.total,
    totalOrder: sortableAmount(result.total),
    search: searchText(cart.id, cart.name, cart.customer?.name, cart.owner?.name),
    inputs: Object.fromEntries(
      Object.entries(result.form?.values ?? {}).filter(([name]) => !result.confidentialNames?.includes(name)),
    ),
  };
}
