import { companyClock } from "@/lib/company/load-company";
import { type CompiledCatalog, isAvailable } from "@/lib/engine";

export interface QuoteChoices {
  today: string;
  books: { name: string; currency: string }[];
  /** `priceBook` is the book that a quote from this template starts with. */
  templates: { name: string; description?: string; priceBook?: string }[];
}

/** The price books and templates that are open today to someone with these roles. */
export async function quoteChoices(catalog: CompiledCatalog, roles: string[]): Promise<QuoteChoices> {
  const { today } = await companyClock();
  const books = catalog.source.priceBooks
    .filter((book) => isAvailable(book, { today, roles }))
    .map(({ name, currency }) => ({ name, currency }));
  const templates = [...catalog.templates.values()]
    .filter(({ source }) => isAvailable(source, { today, roles }))
    .map(({ source: { name, description, priceBook } }) => ({
      name,
      description,
      priceBook: (books.find((book) => book.name === priceBook) ?? books[0])?.name,
    }));
  return { today, books, templates };
}
