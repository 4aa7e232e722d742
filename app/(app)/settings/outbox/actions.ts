"use server";

import { action } from "@/app/_server/action";
import { sendTestMail } from "@/lib/mail/send-test-mail";
import { retryMessage } from "@/lib/outbox/retry-message";

export const sendTestMailAction = action(sendTestMail);
export const retryMessageAction = action(retryMessage);
