"use server";

import { action } from "@/app/_server/action";
import { rebaseChange, setChangeTerms } from "@/lib/subscriptions/replan-change";
import { startChange } from "@/lib/subscriptions/start-change";

export const startChangeAction = action(startChange);
export const setChangeTermsAction = action(setChangeTerms);
export const rebaseChangeAction = action(rebaseChange);
