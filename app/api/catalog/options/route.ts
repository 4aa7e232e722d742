import { readRoute } from "@/app/_server/route";
import { findOptions } from "@/lib/catalog/find-options";

export const GET = readRoute(findOptions);
