import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";

export function Wordmark({ className }: { className?: string }): ReactNode {
  return (
    <span className={cn("flex items-center gap-2 font-semibold tracking-tight", className)}>
      <span className="size-[1.5em] bg-[url(/icon.svg)] bg-contain" />
      Quotewright
    </span>
  );
}
