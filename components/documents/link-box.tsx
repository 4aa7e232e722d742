import type { ReactNode } from "react";
import { CopyBox } from "@/components/ui/copy-box";

export function LinkBox({ url }: { url: string }): ReactNode {
  return (
    <div className="space-y-1">
      <CopyBox label="Buyer's link" value={url} />
      <p className="text-muted text-xs">
        Anyone who has this link can read the quote and answer. No account is needed.
      </p>
    </div>
  );
}
