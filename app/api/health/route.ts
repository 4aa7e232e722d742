import { publicRoute } from "@/app/_server/route";
import { checkHealth } from "@/lib/core/health";

export const GET = publicRoute(checkHealth);
