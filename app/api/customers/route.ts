import { readRoute } from "@/app/_server/route";
import { searchCustomers } from "@/lib/customers/read-customers";

export const GET = readRoute(searchCustomers);
