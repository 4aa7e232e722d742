import type { ReactNode } from "react";
import { Page } from "@/components/ui/page";
import { LinkTabs } from "@/components/ui/tabs";

const TABS = [
  { href: "/settings/documents", label: "Document templates" },
  { href: "/settings/documents/files", label: "Template files" },
  { href: "/settings/documents/variables", label: "Variables" },
];

export const NO_LIBRE_OFFICE =
  "LibreOffice is not installed on this server, so a Word file cannot become part of the PDF. It is filled in and comes beside the PDF as a .docx.";

export function DocumentsPage({ actions, children }: { actions?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <Page
      title="Documents"
      description="What buyers receive. Changes here hold at once, for quotes that are not sent yet."
      actions={actions}
    >
      <LinkTabs label="Documents" tabs={TABS} />
      {children}
    </Page>
  );
}
