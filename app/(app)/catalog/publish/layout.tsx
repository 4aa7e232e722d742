import type { ReactNode } from "react";
import { LinkTabs } from "@/components/ui/tabs";

const TABS = [
  { href: "/catalog/publish", label: "Review" },
  { href: "/catalog/publish/sandbox", label: "Sandbox" },
  { href: "/catalog/publish/tests", label: "Price tests" },
  { href: "/catalog/publish/versions", label: "Versions" },
];

export default function PublishLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <LinkTabs label="Draft and versions" tabs={TABS} className="bg-surface px-4 pt-2 sm:px-6" />
      {children}
    </>
  );
}
