import { requestsOf, stepsOfRequest } from "@/db/queries/approvals";
import { operation } from "@/lib/core/operation";
import { quoteToRead } from "@/lib/quotes/quote-access";
import { idSchema } from "./inputs";
import { type RequestView, viewRequest } from "./step-view";

/** Every request that was made for a quote, newest first. */
export const listRequests = operation({
  needs: "signedIn",
  input: idSchema,
  async run(actor, { id }): Promise<RequestView[]> {
    const quote = await quoteToRead(actor, id);
    const requests = await requestsOf(id);
    return Promise.all(requests.map(async (each) => viewRequest(actor, quote, each, await stepsOfRequest(each.id))));
  },
});
