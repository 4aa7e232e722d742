import { z } from "zod";
import { name, shortText, text } from "@/lib/engine/schema/scalars";

export function isTimeZone(timeZone: string | undefined): boolean {
  try {
    return Boolean(timeZone && new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

export function isLocale(locale: string | undefined): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale).length === 1;
  } catch {
    return false;
  }
}

export const companySchema = z.object({
  name,
  /** The id of a stored image. */
  logo: shortText.optional(),
  address: text.optional(),
  taxNumber: shortText.optional(),
  timeZone: z.string().refine(isTimeZone, "Choose a time zone from the list.").default("UTC"),
  locale: z.string().refine(isLocale, "Choose a locale from the list.").default("en-US"),
});
export type Company = z.output<typeof companySchema>;
