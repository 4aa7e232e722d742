import type { Metadata } from "next";
import type { ReactNode } from "react";
import { orNotFound, pageActor } from "@/app/_server/session";
import { QuoteLines } from "@/components/quote/quote-lines";
import { quoteToRead } from "@/lib/quotes/quote-access";
import { quoteLabel } from "@/lib/quotes/status";

export async function generateMetadata({ params }: { params: Promise<{ id: string }> }): Promise<Metadata> {
  const quote = await orNotFound(quoteToRead(await pageActor(), (await params).id));
  return { title: `${quoteLabel(quote)} ${quote.name}`.trim() };
}

export default async function QuoteLinesPage(): Promise<ReactNode> {
  await pageActor();
  return <QuoteLines />;
}
