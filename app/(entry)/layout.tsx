import type { ReactNode } from "react";
import { Wordmark } from "@/components/shell/wordmark";

export default function EntryLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className="mx-auto flex min-h-dvh w-full max-w-md flex-col justify-center gap-6 p-4">
      <Wordmark className="self-center text-lg" />
      <div className="space-y-5 rounded-xl border bg-surface p-7 shadow-xs">{children}</div>
    </main>
  );
}
