import { z } from "zod";
import { name } from "@/lib/engine/schema/scalars";

export const emailSchema = z.string().trim().toLowerCase().max(254).pipe(z.email());
export const passwordSchema = z.string().min(10).max(128);

export const signInSchema = z.object({ email: emailSchema, password: z.string().min(1).max(128) });

export const firstRunSchema = z.object({
  companyName: name,
  name,
  email: emailSchema,
  password: passwordSchema,
  timeZone: z.string().optional(),
  locale: z.string().optional(),
  sample: z.boolean().default(false),
  token: z.string().optional(),
});
