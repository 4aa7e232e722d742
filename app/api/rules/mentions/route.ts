import { readRoute } from "@/app/_server/route";
import { findMentioningRules } from "@/lib/rules/find-mentioning-rules";

export const GET = readRoute(findMentioningRules);
