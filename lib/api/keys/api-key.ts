import { z } from "zod";
import { name } from "@/lib/engine/schema/scalars";

export const apiKeySchema = z.object({
  name,
  /** The person who owns the quotes that the key makes. The key can never do more than they can. */
  userId: z.string().min(1),
  roles: z.array(name).min(1, "Choose at least one role.").max(100),
  readOnly: z.boolean().default(false),
});
