import { type BuyerLink, findLink, findSending, type Sending } from "@/db/queries/documents";
import { findQuote, type Quote } from "@/db/queries/quotes";
import { hasLapsed } from "@/lib/approvals/validity";
import { Refusal } from "@/lib/core/refusal";
import { readSettings } from "@/lib/core/settings";
import { createFormat, type Format } from "@/lib/format/format";
import { whyStale } from "@/lib/subscriptions/stale-change";

export interface Followed {
  link: BuyerLink;
  quote: Quote;
  sending: Sending;
  format: Format;
  /** Why the link shows no quote any more, in the buyer's words. */
  ended?: { title: string; text: string };
}

export function linkUrl({ token }: BuyerLink): string {
  return `${readSettings().url}/offer/${token}`;
}

async function whyEnded({ link, quote, format }: Followed): Promise<Followed["ended"]> {
  if (link.revokedAt)
    return { title: "This link was withdrawn", text: "The seller has withdrawn this link. Ask them for a new one." };
  if (link.revision !== quote.revision)
    return {
      title: "This quote was replaced",
      text: "A newer revision has replaced this quote, so it can no longer be accepted. Ask the seller for the new link.",
    };
  if (quote.status === "accepted") return undefined;
  if (quote.status === "declined")
    return { title: "This quote was declined", text: "This quote was declined, and the seller has been told." };
  if (quote.status === "closed")
    return {
      title: "This quote was withdrawn",
      text: "The seller has withdrawn this quote, so it can no longer be accepted.",
    };
  if (quote.status === "sent" && !(await hasLapsed(quote))) {
    const text = "Your subscription has changed since this quote was made. Ask the seller for an updated one.";
    return (await whyStale(quote)) ? { title: "This quote is out of date", text } : undefined;
  }
  return {
    title: "This quote has expired",
    text: `This quote was valid until ${format.date(quote.validUntil)}. Ask the seller for a new one.`,
  };
}

/** The token is all the access that a buyer has. */
export async function followLink(token: string): Promise<Followed> {
  const link = await findLink(token);
  const quote = link && (await findQuote(link.quoteId));
  const sending = link && (await findSending(link));
  if (!link || !quote || !sending)
    throw new Refusal("notFound", "This link leads to no quote. Check that it was copied in full.");
  const { locale, timeZone } = sending.setup.parties.company;
  const followed = { link, quote, sending, format: createFormat(locale, timeZone) };
  return { ...followed, ended: await whyEnded(followed) };
}

/** The same, for a quote that is open or accepted. */
export async function followLiveLink(token: string): Promise<Followed> {
  const followed = await followLink(token);
  if (followed.ended) throw new Refusal("conflict", followed.ended.text);
  return followed;
}
