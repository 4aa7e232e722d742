"use server";

import { action } from "@/app/_server/action";
import { makeDefaultTemplate } from "@/lib/rules/default-template";

export const makeDefaultTemplateAction = action(makeDefaultTemplate);
