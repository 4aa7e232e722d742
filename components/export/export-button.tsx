"use client";

import { Download, FileSpreadsheet, FileText } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Menu, MenuItem } from "@/components/ui/menu";
import type { ListName } from "@/lib/export/list-names";
import { download } from "./download";

/** Exports all pages of a list, with the search, filters and order in the page's address and any in `params`. */
export function ExportButton({
  list,
  params,
  label = "Export",
}: {
  list: ListName;
  params?: Record<string, string>;
  label?: string;
}): ReactNode {
  const [busy, setBusy] = useState(false);
  async function run(format: string): Promise<void> {
    const shown = Object.fromEntries(new URLSearchParams(location.search));
    setBusy(true);
    await download(`/api/export/${list}?${new URLSearchParams({ ...shown, ...params, format })}`);
    setBusy(false);
  }
  return (
    <Menu
      trigger={
        <Button icon={Download} busy={busy}>
          {label}
        </Button>
      }
    >
      <MenuItem icon={FileSpreadsheet} onSelect={() => run("xlsx")}>
        Excel workbook
      </MenuItem>
      <MenuItem icon={FileText} onSelect={() => run("csv")}>
        CSV file
      </MenuItem>
    </Menu>
  );
}
