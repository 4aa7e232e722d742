"use server";

import { action } from "@/app/_server/action";
import { deleteCustomer } from "@/lib/customers/delete-customer";
import { saveCustomer } from "@/lib/customers/save-customer";

export const saveCustomerAction = action(saveCustomer);
export const deleteCustomerAction = action(deleteCustomer);
