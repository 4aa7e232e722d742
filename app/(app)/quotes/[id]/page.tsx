import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/session";

export const metadata: Metadata = { title: "Quote" };

export default async function QuoteLinesPage(): Promise<ReactNode> {
  await pageActor();
  return null;
}
