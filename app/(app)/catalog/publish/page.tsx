import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/session";
import { PublishForm } from "@/components/publishing/publish-form";
import { Page } from "@/components/ui/page";

export const metadata = { title: "Publish" };

export default async function PublishPage(): Promise<ReactNode> {
  await pageActor("administer");
  return <Page title="Publish" actions={<PublishForm />} />;
}
