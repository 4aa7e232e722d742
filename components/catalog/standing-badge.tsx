import type { ReactNode } from "react";
import { Badge } from "@/components/ui/notice";
import type { Standing } from "@/lib/catalog/draft-status";

/** Marks a row that differs from the published catalog. */
export function StandingBadge({ standing }: { standing: Standing }): ReactNode {
  return standing !== "published" && <Badge tone="warning">{standing === "new" ? "New" : "Changed"}</Badge>;
}
