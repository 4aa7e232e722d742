import { readRoute } from "@/app/_server/route";
import { getDraftStatus } from "@/lib/catalog/draft-status";

export const GET = readRoute(getDraftStatus);
