import { readRoute } from "@/app/_server/route";
import { getQuoteContext } from "@/lib/quotes/get-quote-context";

export const GET = readRoute(getQuoteContext);
