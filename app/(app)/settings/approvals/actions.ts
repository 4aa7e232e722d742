"use server";

import { action } from "@/app/_server/action";
import { saveApprovalSettings } from "@/lib/approvals/save-approval-settings";

export const saveApprovalSettingsAction = action(saveApprovalSettings);
