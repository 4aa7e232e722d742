"use server";

import { action } from "@/app/_server/action";
import { saveCustomer } from "@/lib/customers/save-customer";

export const saveCustomerAction = action(saveCustomer);
