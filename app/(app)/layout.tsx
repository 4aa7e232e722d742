import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/session";
import { Sidebar } from "@/components/shell/sidebar";
import { loadCompany } from "@/lib/company/load-company";

export default async function AppLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const actor = await pageActor();
  const company = await loadCompany();
  return (
    <div className="min-h-dvh lg:flex">
      <a
        href="#content"
        className="sr-only z-50 rounded-md bg-surface focus:not-sr-only focus:fixed focus:m-2 focus:p-2"
      >
        Skip to content
      </a>
      <Sidebar actor={actor} companyName={company.name} />
      <main id="content" className="min-w-0 flex-1">
        {children}
      </main>
    </div>
  );
}
