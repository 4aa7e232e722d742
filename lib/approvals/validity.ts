import type { Quote } from "@/db/queries/quotes";
import { companyClock } from "@/lib/company/load-company";
import type { CompiledCatalog } from "@/lib/engine";
import type { CartHeader } from "@/lib/engine/schema/cart";
import { shiftDate } from "@/lib/engine/terms/days";
import { templateOf } from "@/lib/quotes/editing/workspace";
import { readerFormat } from "@/lib/quotes/reader-format";

const DEFAULT_VALID_DAYS = 30;

/** The validity of a quote or a revision that starts today, from its template's "close after N days". */
export async function freshValidity(
  catalog: CompiledCatalog,
  header: CartHeader,
): Promise<Pick<Quote, "validFrom" | "validUntil">> {
  const { today } = await companyClock();
  const days = templateOf(catalog, header).source.closeAfterDays ?? DEFAULT_VALID_DAYS;
  return { validFrom: today, validUntil: shiftDate(today, { days }) };
}

/** A quote is good through its last day, where the company is. This holds before its status says so. */
export async function hasLapsed(quote: Pick<Quote, "validUntil">): Promise<boolean> {
  return (await companyClock()).today > quote.validUntil;
}

/** Nothing while the quote is good. */
export async function whyLapsed(quote: Quote): Promise<string | undefined> {
  if (!(await hasLapsed(quote))) return undefined;
  const format = await readerFormat({ locale: null });
  const advice = quote.status === "draft" ? " Choose a later day under Details." : "";
  return `This quote was valid until ${format.date(quote.validUntil)}.${advice}`;
}
