import { readRoute } from "@/app/_server/route";
import { getSendingState } from "@/lib/buyer/sending-state";

export const GET = readRoute(getSendingState);
