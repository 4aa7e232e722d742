import { z } from "zod";
import { findCustomer } from "@/db/queries/customers";
import { operation } from "@/lib/core/operation";
import { fieldRefusal } from "@/lib/core/refusal";
import { name } from "@/lib/engine/schema/scalars";
import { changeQuote } from "./change-quote";

export const setQuoteCustomer = operation({
  needs: "signedIn",
  input: z.object({
    id: name,
    version: z.number().int().optional(),
    customerId: name.nullable(),
    /** The place of one of the customer's contacts: the first when left out, and none when null. */
    contact: z.number().int().min(0).nullish(),
  }),
  async run(actor, { customerId, contact: place, ...target }): Promise<{ version: number }> {
    const changed = await changeQuote(actor, target, async ({ quote }) => {
      const isSame = customerId === quote.customerId;
      if (quote.kind !== "new" && !isSame) {
        throw fieldRefusal("customerId", "A change to a subscription stays with the subscription's customer.");
      }
      const customer = customerId ? await findCustomer(customerId) : undefined;
      if (customerId && !customer) throw fieldRefusal("customerId", "This customer does not exist.");
      const contact = (place !== null && customer?.contacts[place ?? 0]) || null;
      if (typeof place === "number" && !contact)
        throw fieldRefusal("contact", "The customer no longer has this contact.");
      const [noun, chosen] = isSame ? ["contact", contact] : ["customer", customer];
      return {
        summary: chosen ? `Set the ${noun} to ${chosen.name}` : `Removed the ${noun}`,
        set: { customerId, contact },
      };
    });
    return { version: changed.quote.version };
  },
});
