import { readRoute } from "@/app/_server/route";
import { measureImpact } from "@/lib/publishing/measure-impact";

export const GET = readRoute(measureImpact);
