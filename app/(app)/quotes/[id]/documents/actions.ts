"use server";

import { action } from "@/app/_server/action";
import { sendQuote, withdrawLink } from "@/lib/buyer/send-quote";
import { generateDocument } from "@/lib/documents/quote-documents";

export const sendQuoteAction = action(sendQuote);
export const withdrawLinkAction = action(withdrawLink);
export const generateDocumentAction = action(generateDocument);
