import { readRoute } from "@/app/_server/route";
import { getEntity } from "@/lib/catalog/get-entity";

export const GET = readRoute(getEntity);
