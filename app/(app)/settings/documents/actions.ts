"use server";

import { action } from "@/app/_server/action";
import { deleteTemplate, saveTemplate } from "@/lib/documents/templates/save-template";
import { deleteTemplateFile } from "@/lib/documents/templates/template-files";

export const saveTemplateAction = action(saveTemplate);
export const deleteTemplateAction = action(deleteTemplate);
export const deleteTemplateFileAction = action(deleteTemplateFile);
