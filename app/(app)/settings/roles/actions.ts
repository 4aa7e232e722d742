"use server";

import { action } from "@/app/_server/action";
import { deleteRole } from "@/lib/people/delete-role";
import { saveRole } from "@/lib/people/save-role";

export const saveRoleAction = action(saveRole);
export const deleteRoleAction = action(deleteRole);
