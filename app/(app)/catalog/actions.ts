"use server";

import { action } from "@/app/_server/action";
import { deleteEntity } from "@/lib/catalog/delete-entity";
import { saveEntity } from "@/lib/catalog/save-entity";

export const saveEntityAction = action(saveEntity);
export const deleteEntityAction = action(deleteEntity);
