"use server";

import { action } from "@/app/_server/action";
import { inviteUser } from "@/lib/people/invite-user";
import { resetPassword } from "@/lib/people/reset-password";
import { saveUser } from "@/lib/people/save-user";
import { setUserActive } from "@/lib/people/set-user-active";

export const inviteUserAction = action(inviteUser);
export const saveUserAction = action(saveUser);
export const setUserActiveAction = action(setUserActive);
export const resetPasswordAction = action(resetPassword);
