"use client";

import { ShieldCheck } from "lucide-react";
import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { useFormat } from "@/components/ui/use-format";
import { MESSAGE_LOOKS } from "../grid/product-cell";
import { useCart, useCartStore } from "../store/use-cart";

function FindingList({ title, more, children }: { title: string; more: number; children: ReactNode }): ReactNode {
  const format = useFormat();
  return (
    <section aria-label={title} className="rounded-lg border bg-surface p-3">
      <h2 className="mb-1.5 font-semibold">{title}</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a part that scrolls must be reachable by keyboard. */}
      <ul aria-live="polite" tabIndex={0} className="max-h-52 space-y-1.5 overflow-y-auto">
        {children}
        {more > 0 && <li className="text-muted">And {format.number(more)} more.</li>}
      </ul>
    </section>
  );
}

/** Text that leads to its line, where it has one. */
function AboutLine({ line, children }: { line?: string; children: ReactNode }): ReactNode {
  const store = useCartStore();
  if (line === undefined) return <span className="wrap-anywhere">{children}</span>;
  return (
    <button
      type="button"
      title="Show the line"
      className="wrap-anywhere text-left -outline-offset-2 hover:underline"
      onClick={() => store.reveal(line)}
    >
      {children}
    </button>
  );
}

const keyed = <Item extends object>(items: Item[]): (Item & { key: number })[] =>
  items.map((item, key) => ({ ...item, key }));

export function Messages(): ReactNode {
  const store = useCartStore();
  const { messages, messageCount, editable } = useCart((state) => state.view);
  if (messages.length === 0) return null;
  return (
    <FindingList title="Messages" more={messageCount - messages.length}>
      {keyed(messages).map(({ key, level, code, text, line }) => {
        const { Icon, colour } = MESSAGE_LOOKS[level];
        const isLeftOut = code === "line_deleted";
        return (
          <li key={key} className="flex gap-2">
            <Icon role="img" aria-label={level} className={cn("mt-0.5 size-4 shrink-0", colour)} />
            <div>
              <AboutLine line={isLeftOut ? undefined : line}>{text}</AboutLine>
              {isLeftOut && line && editable && (
                <button
                  type="button"
                  className="link block"
                  onClick={() => store.edit([{ type: "removeLines", ids: [line] }])}
                >
                  Delete it for good
                </button>
              )}
            </div>
          </li>
        );
      })}
    </FindingList>
  );
}

export function ApprovalReasons({ title }: { title: string }): ReactNode {
  const { approvals, approvalCount } = useCart((state) => state.view);
  if (approvals.length === 0) return null;
  return (
    <FindingList title={title} more={approvalCount - approvals.length}>
      {keyed(approvals).map(({ key, approver, reason, line }) => (
        <li key={key} className="flex gap-2">
          <ShieldCheck className="mt-0.5 size-4 shrink-0 text-warning" aria-hidden />
          <AboutLine line={line}>
            <span className="font-medium">{approver}:</span> {reason}
          </AboutLine>
        </li>
      ))}
    </FindingList>
  );
}
