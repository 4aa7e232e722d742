import { z } from "zod";
import { date, name, shortText } from "@/lib/engine/schema/scalars";

export const newQuoteSchema = z.object({
  name: shortText.optional(),
  customerId: name.optional(),
  /** The first template that is open to the person, when left out. */
  template: name.optional(),
  /** The template's book, else the first that is open to the person, when left out. */
  priceBook: name.optional(),
  startDate: date.optional(),
  endDate: date.optional(),
});
