import { readRoute } from "@/app/_server/route";
import { getOutline } from "@/lib/rules/get-outline";

export const GET = readRoute(getOutline);
