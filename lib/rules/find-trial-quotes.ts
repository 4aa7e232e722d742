import { searchAllQuotes } from "@/db/queries/quote-search";
import { operation } from "@/lib/core/operation";
import { listQuerySchema } from "@/lib/core/paging";
import { readerFormat } from "@/lib/quotes/reader-format";
import { quoteLabel } from "@/lib/quotes/status";

/** The quotes that a rule can be tried on, as a picker's options. */
export const findTrialQuotes = operation({
  needs: "administer",
  input: listQuerySchema.pick({ q: true }),
  async run(actor, { q }): Promise<{ value: string; label: string; detail: string }[]> {
    const format = await readerFormat(actor);
    return (await searchAllQuotes(q)).map((quote) => ({
      value: quote.id,
      label: `${quoteLabel(quote)} ${quote.name}`.trim(),
      detail: format.money(quote.total, quote.currency),
    }));
  },
});
