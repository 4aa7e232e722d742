"use server";

import { action } from "@/app/_server/action";
import { changePassword, saveAccount } from "@/lib/people/own-account";

export const saveAccountAction = action(saveAccount);
export const changePasswordAction = action(changePassword);
