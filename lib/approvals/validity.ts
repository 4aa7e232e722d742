import type { Quote } from "@/db/queries/quotes";
import { companyClock, loadCompany } from "@/lib/company/load-company";
import type { CompiledCatalog } from "@/lib/engine";
import { shiftDate } from "@/lib/engine/terms/days";
import { createFormat } from "@/lib/format/format";

const DEFAULT_VALID_DAYS = 30;

/** The validity of a quote or a revision that starts today, from its template's "close after N days". */
export async function freshValidity(
  catalog: CompiledCatalog,
  templateName: string | undefined,
): Promise<Pick<Quote, "validFrom" | "validUntil">> {
  const { today } = await companyClock();
  const template = catalog.templates.get(templateName ?? "") ?? catalog.defaultTemplate;
  const days = template.source.closeAfterDays ?? DEFAULT_VALID_DAYS;
  return { validFrom: today, validUntil: shiftDate(today, { days }) };
}

/** A quote is good through its last day, where the company is. This holds before its status says so. */
export async function hasLapsed(quote: Pick<Quote, "validUntil">): Promise<boolean> {
  return (await companyClock()).today > quote.validUntil;
}

/** Nothing while the quote is good. */
export async function whyLapsed(quote: Quote): Promise<string | undefined> {
  if (!(await hasLapsed(quote))) return undefined;
  const { locale, timeZone } = await loadCompany();
  const advice = quote.status === "draft" ? " Choose a later day under Details." : "";
  return `This quote was valid until ${createFormat(locale, timeZone).date(quote.validUntil)}.${advice}`;
}
