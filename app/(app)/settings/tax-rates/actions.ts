"use server";

import { action } from "@/app/_server/action";
import { deleteTaxRate, saveTaxRate } from "@/lib/customers/tax-rates";

export const saveTaxRateAction = action(saveTaxRate);
export const deleteTaxRateAction = action(deleteTaxRate);
