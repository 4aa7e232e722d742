import { readRoute } from "@/app/_server/route";
import { findUses } from "@/lib/catalog/find-uses";

export const GET = readRoute(findUses);
