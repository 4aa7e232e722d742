import { readRoute } from "@/app/_server/route";
import { findTrialQuotes } from "@/lib/rules/find-trial-quotes";

export const GET = readRoute(findTrialQuotes);
