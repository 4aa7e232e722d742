import { z } from "zod";
import { shortText } from "@/lib/engine/schema/scalars";

const COMMENT_LENGTH = 2000;

const comment = z
  .string()
  .trim()
  .max(COMMENT_LENGTH)
  .refine((value) => !value.includes("\0"), "Must not hold a NUL character.")
  .default("");

export const commentSchema = z.object({ comment });

export const idSchema = z.object({ id: shortText });

export const statusChangeSchema = z.object({
  id: shortText,
  /** The version that the person was looking at. Without it, the quote is taken as it stands. */
  version: z.number().int().optional(),
  comment,
});

export const decisionSchema = z
  .object({
    requestId: shortText,
    /** The steps that the approver was shown, so that a second click cannot decide the next level. */
    stepIds: z.array(shortText).min(1).max(1000),
    decision: z.enum(["approve", "decline"]),
    comment,
  })
  .refine((input) => input.decision === "approve" || input.comment !== "", {
    path: ["comment"],
    error: "Say why, so that the quote can be put right.",
  });
