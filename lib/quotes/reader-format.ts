import { loadCompany } from "@/lib/company/load-company";
import { memoize } from "@/lib/engine/memoize";
import { createFormat, type Format } from "@/lib/format/format";

const formatOf = memoize((locale: string) => memoize((timeZone: string) => createFormat(locale, timeZone)));

/** How figures are written for this person, in steps, messages and the history. */
export async function readerFormat(reader: { locale: string | null }): Promise<Format> {
  const { locale, timeZone } = await loadCompany();
  return formatOf(reader.locale ?? locale)(timeZone);
}
