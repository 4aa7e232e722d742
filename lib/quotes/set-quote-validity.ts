import { z } from "zod";
import { companyClock } from "@/lib/company/load-company";
import { operation } from "@/lib/core/operation";
import { fieldRefusal } from "@/lib/core/refusal";
import { date, name } from "@/lib/engine/schema/scalars";
import { changeQuote } from "./change-quote";
import { readerFormat } from "./reader-format";

export const setQuoteValidity = operation({
  needs: "signedIn",
  input: z.object({
    id: name,
    version: z.number().int().optional(),
    validFrom: date.optional(),
    validUntil: date.optional(),
  }),
  async run(actor, { id, version, ...given }): Promise<{ version: number }> {
    const changed = await changeQuote(actor, { id, version }, async ({ quote }) => {
      const { validFrom = quote.validFrom, validUntil = quote.validUntil } = given;
      if (validUntil < validFrom) {
        throw fieldRefusal(
          given.validUntil ? "validUntil" : "validFrom",
          "The last valid day must not be before the first.",
        );
      }
      if (given.validUntil && validUntil < (await companyClock()).today)
        throw fieldRefusal("validUntil", "This day has already passed.");
      const format = await readerFormat(actor);
      return {
        summary: `Made the quote valid from ${format.date(validFrom)} through ${format.date(validUntil)}`,
        set: { validFrom, validUntil },
      };
    });
    return { version: changed.quote.version };
  },
});
