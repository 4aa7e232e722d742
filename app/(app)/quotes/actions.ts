"use server";

import { action } from "@/app/_server/action";
import { createQuote } from "@/lib/quotes/create-quote";

export const createQuoteAction = action(createQuote);
