import { z } from "zod";
import { latestVersionKey } from "@/db/queries/catalog-versions";
import { operation } from "@/lib/core/operation";
import { name } from "@/lib/engine/schema/scalars";
import { can } from "@/lib/people/actor";
import { quoteToRead } from "./quote-access";

export interface QuoteContext {
  liveVersion: number;
  mayDuplicate: boolean;
  mayPin: boolean;
  mayOpenCustomer: boolean;
}

/** What the quote's header offers beyond editing. */
export const getQuoteContext = operation({
  needs: "signedIn",
  input: z.object({ id: name }),
  async run(actor, { id }): Promise<QuoteContext> {
    const quote = await quoteToRead(actor, id);
    return {
      liveVersion: (await latestVersionKey())?.number ?? quote.catalogVersion,
      mayDuplicate: can(actor, "quote") && quote.kind === "new",
      mayOpenCustomer: can(actor, "quote"),
      mayPin: can(actor, "administer"),
    };
  },
});
