import type { ReactNode } from "react";
import { ListSearch, Pager } from "@/components/ui/list-controls";
import { Card } from "@/components/ui/page";
import { PAGE_SIZE, type Page } from "@/lib/core/paging";
import type { EntityChange } from "@/lib/publishing/diff-catalogs";
import { CatalogDiff } from "./catalog-diff";

export function ChangeList({
  page: { rows, total, query },
  linked,
}: {
  page: Page<EntityChange>;
  linked?: boolean;
}): ReactNode {
  return (
    <Card flush title="Changes" actions={<ListSearch label="Changes" query={query} />}>
      {total === 0 ? (
        <p className="p-4 text-muted">Nothing matches.</p>
      ) : (
        <CatalogDiff changes={rows} linked={linked} />
      )}
      {total > PAGE_SIZE && <Pager query={query} total={total} />}
    </Card>
  );
}
