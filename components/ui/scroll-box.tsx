import type { ReactNode } from "react";
import { cn } from "./cn";

/** A framed part that scrolls by itself. Give it a height through `className`. */
export function ScrollBox({
  label,
  className,
  children,
}: {
  label: string;
  className: string;
  children: ReactNode;
}): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a part that scrolls must be reachable by keyboard.
    <section aria-label={label} tabIndex={0} className={cn("overflow-auto rounded-lg border text-[13px]", className)}>
      {children}
    </section>
  );
}
