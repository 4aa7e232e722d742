import { now, toCalendarDate } from "@internationalized/date";
import { readSetting } from "@/db/queries/settings";
import { type Company, companySchema } from "./company-schema";

export async function loadCompany(): Promise<Company> {
  return (await readSetting<Company>("company")) ?? companySchema.parse({ name: "Quotewright" });
}

/** The date and the time where the company is. Every "today" in the app is this one. */
export async function companyClock(): Promise<{ today: string; now: string }> {
  const moment = now((await loadCompany()).timeZone);
  return { today: toCalendarDate(moment).toString(), now: moment.toString().slice(0, 19) };
}
