import { z } from "zod";

export const approvalSettingsSchema = z.object({ allowSelfApproval: z.boolean().default(false) });
export type ApprovalSettings = z.output<typeof approvalSettingsSchema>;
