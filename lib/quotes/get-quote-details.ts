import { z } from "zod";
import { allTaxRates, type Customer, findCustomer } from "@/db/queries/customers";
import { findUser } from "@/db/queries/people";
import { publishedCatalog } from "@/lib/catalog/published";
import { operation } from "@/lib/core/operation";
import type { Contact } from "@/lib/customers/customer";
import type { Tax } from "@/lib/engine/schema/cart";
import type { Attribute, Layout } from "@/lib/engine/schema/layout";
import { name } from "@/lib/engine/schema/scalars";
import { templateOf } from "./editing/workspace";
import { mayChangeQuote, quoteToRead } from "./quote-access";
import { type QuoteChoices, quoteChoices } from "./quote-choices";
import { withoutFormulas } from "./without-formulas";

export interface QuoteDetails {
  /** Only for those who may change the quote. */
  customer?: Customer;
  contact: Contact | null;
  books: QuoteChoices["books"];
  taxRates: Tax[];
  templateName: string;
  layout?: Layout;
  attributes: Attribute[];
}

/** What the Details tab needs besides the open quote. */
export const getQuoteDetails = operation({
  needs: "signedIn",
  input: z.object({ id: name }),
  async run(actor, { id }): Promise<QuoteDetails> {
    const quote = await quoteToRead(actor, id);
    const { catalog } = await publishedCatalog(quote.catalogVersion);
    const { source, form } = templateOf(catalog, quote.header);
    const mayChange = mayChangeQuote(actor, quote);
    const roles = (await findUser(quote.ownerId))?.roles ?? [];
    return {
      customer: mayChange && quote.customerId ? await findCustomer(quote.customerId) : undefined,
      contact: quote.contact,
      books: mayChange ? (await quoteChoices(catalog, roles)).books : [],
      taxRates: (await allTaxRates()).map(({ name, percent }) => ({ name, percent })),
      templateName: source.name,
      layout: withoutFormulas(form.layout),
      attributes: withoutFormulas(source.attributes),
    };
  },
});
