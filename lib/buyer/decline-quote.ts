import type { z } from "zod";
import { transaction } from "@/db/connection";
import { storeAnswer } from "@/db/queries/documents";
import { transitionQuote } from "@/lib/approvals/transition-quote";
import { parseInput } from "@/lib/core/operation";
import { followLiveLink } from "./follow-link";
import { declineSchema } from "./inputs";
import { mailDecline } from "./mails";

export async function declineQuote(input: z.input<typeof declineSchema>): Promise<void> {
  const { token, reason } = parseInput(declineSchema, input);
  await transaction(async () => {
    const { quote, sending } = await followLiveLink(token);
    await transitionQuote({ name: "The buyer" }, quote, { event: "decline", note: reason });
    await storeAnswer(sending, { declineReason: reason });
    await mailDecline(quote, reason);
  });
}
