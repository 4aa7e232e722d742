import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/session";
import { Page } from "@/components/ui/page";

export default async function HomePage(): Promise<ReactNode> {
  const actor = await pageActor();
  return <Page title={`Hello, ${actor.name}`} />;
}
