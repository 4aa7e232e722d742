import { z } from "zod";
import { operation } from "@/lib/core/operation";
import { enqueueMail } from "./enqueue-mail";

/** Gives the id of the message, whose page says how it fared. */
export const sendTestMail = operation({
  needs: "administer",
  input: z.object({}),
  run: (actor): Promise<string> =>
    enqueueMail({
      to: actor.email,
      subject: "A test from Quotewright",
      text: "If this has reached your inbox, Quotewright can send email.",
    }),
});
