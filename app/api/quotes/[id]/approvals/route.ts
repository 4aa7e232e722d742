import { readRoute } from "@/app/_server/route";
import { getApprovalPlan } from "@/lib/approvals/get-approval-plan";

export const GET = readRoute(getApprovalPlan);
