import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/session";
import { SETTINGS_TABS } from "@/components/shell/navigation";
import { LinkTabs } from "@/components/ui/tabs";

export default async function SettingsLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  await pageActor("administer");
  return (
    <>
      <LinkTabs label="Settings" tabs={SETTINGS_TABS} className="bg-surface px-4 pt-2 sm:px-6" />
      {children}
    </>
  );
}
