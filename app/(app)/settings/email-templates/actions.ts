"use server";

import { action } from "@/app/_server/action";
import { deleteEmailTemplate } from "@/lib/mail/delete-email-template";
import { saveEmailTemplate } from "@/lib/mail/save-email-template";

export const saveEmailTemplateAction = action(saveEmailTemplate);
export const deleteEmailTemplateAction = action(deleteEmailTemplate);
