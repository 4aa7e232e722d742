import { z } from "zod";
import { documentChoiceSchema } from "@/lib/documents/document-setup";
import { SIGNATURE_PAD } from "@/lib/documents/pdf/pdf-data";
import { name, shortText, text } from "@/lib/engine/schema/scalars";
import { emailSchema } from "@/lib/people/person";

const MOST_RECIPIENTS = 10;
const MOST_SIGNATURE_POINTS = 5000;

export const recipientsOf = (list: string): string[] => [
  ...new Set(
    list
      .toLowerCase()
      .split(/[\s,;]+/)
      .filter(Boolean),
  ),
];

export const sendSchema = documentChoiceSchema.extend({
  id: name,
  version: z.number().int().optional(),
  /** Addresses with commas between them. Without this, the quote only gets its link. */
  to: text
    .superRefine((list, context) => {
      const addresses = recipientsOf(list);
      const wrong = addresses.find((address) => !emailSchema.safeParse(address).success);
      if (addresses.length === 0) context.addIssue("Enter an email address.");
      if (wrong) context.addIssue(`“${wrong}” is not an email address.`);
      if (addresses.length > MOST_RECIPIENTS) context.addIssue(`Send to at most ${MOST_RECIPIENTS} addresses.`);
    })
    .optional(),
  message: text.optional(),
});

export const NOT_ACCEPTABLE =
  "This choice of optional items needs a new quote from the seller. Change your choice, or ask them for one.";

export const choiceSchema = z.object({
  token: name,
  /** The ids of the optional lines that the buyer takes. */
  taken: z.array(name).max(10_000).default([]),
});

const point = z.tuple([z.number().min(0).max(SIGNATURE_PAD.width), z.number().min(0).max(SIGNATURE_PAD.height)]);

export const acceptSchema = choiceSchema.extend({
  name,
  title: shortText.optional(),
  email: emailSchema.optional(),
  /** A drawn signature. Without one, the typed name is the signature. */
  strokes: z
    .array(z.array(point).min(1))
    .refine((strokes) => strokes.flat().length > 2, "Draw your signature, or choose to type it.")
    .refine(
      (strokes) => strokes.flat().length <= MOST_SIGNATURE_POINTS,
      "This drawing is too long. Clear it and sign again.",
    )
    .optional(),
  /** The total that the buyer was shown, as it was worded. */
  shownTotal: shortText,
  agreed: z.literal(true, "Tick this to accept."),
});

export const declineSchema = z.object({
  token: name,
  reason: text.refine((reason) => reason.trim() !== "", "This is required."),
});

export interface Acceptance {
  name: string;
  title?: string;
  email?: string;
  signedAt: string;
  /** As the signer was shown it. */
  total: string;
  method: "typed" | "drawn";
  /** The user on whose device the buyer signed in person. */
  witness?: string;
  /** Of the PDF as it was before the signature, and with it. */
  documentSha256: string;
  signedSha256: string;
}
