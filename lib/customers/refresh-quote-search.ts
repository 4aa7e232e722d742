import { searchText } from "@/db/queries/helpers";
import { quotesOfCustomer, setQuoteSearch } from "@/db/queries/quote-list";
import { quoteLabel } from "@/lib/quotes/status";

/** After a customer is renamed, lets the quote list find its quotes by the new name. */
export async function refreshQuoteSearch(customerId: string): Promise<void> {
  for (const quote of await quotesOfCustomer(customerId)) {
    await setQuoteSearch(quote.id, searchText(quoteLabel(quote), quote.name, quote.customerName, quote.ownerName));
  }
}
