"use client";

import type { ReactNode } from "react";
import { Dialog } from "@/components/ui/dialog";

const KEYS = [
  ["/", "Search for a product to add"],
  ["Arrows", "Move between cells"],
  ["Tab", "Next cell that takes typing"],
  ["Enter", "Edit the cell, explain the amount or configure the product"],
  ["Delete", "Clear the cell; on a product or a selection, delete the lines"],
  ["Space", "Select the line"],
  ["Shift ↑ ↓", "Select a range"],
  ["Ctrl A", "Select all"],
  ["Ctrl D", "Duplicate"],
  ["Alt ↑ ↓", "Move the line"],
  ["Shift F10", "The line’s menu"],
  ["Ctrl Z", "Undo"],
  ["Ctrl Shift Z", "Redo"],
  ["Esc, then Tab", "Leave the grid"],
];

export function KeysDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts" description="On a Mac, use ⌘ for Ctrl." onClose={onClose}>
      <dl className="grid grid-cols-[auto_1fr] gap-x-4 gap-y-2">
        {KEYS.map(([keys, meaning]) => (
          <div key={keys} className="contents">
            <dt>
              <kbd className="rounded border bg-subtle px-1.5 py-0.5 font-sans text-xs">{keys}</kbd>
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
