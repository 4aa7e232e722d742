import { z } from "zod";
import { name, text } from "@/lib/engine/schema/scalars";

export const publishSchema = z.object({
  note: text.default(""),
  /** The stamp of the draft that was reviewed. With it, a draft that has changed since is refused. */
  stamp: name.optional(),
});
