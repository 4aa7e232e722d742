"use server";

import { action } from "@/app/_server/action";
import { saveCompany } from "@/lib/company/save-company";

export const saveCompanyAction = action(saveCompany);
