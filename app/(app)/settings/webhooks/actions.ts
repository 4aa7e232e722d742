"use server";

import { action } from "@/app/_server/action";
import { deleteWebhook } from "@/lib/webhooks/delete-webhook";
import { pingWebhook } from "@/lib/webhooks/ping-webhook";
import { saveWebhook } from "@/lib/webhooks/save-webhook";

export const saveWebhookAction = action(saveWebhook);
export const deleteWebhookAction = action(deleteWebhook);
export const pingWebhookAction = action(pingWebhook);
