"use client";

import { createContext, use } from "react";
import type { Line } from "@/lib/engine/schema/cart";
import type { ChargeRow } from "@/lib/quotes/screen/view";

export type CartDialog =
  | { kind: "configure"; name: string; id: string; fresh?: Line }
  | { kind: "ramp" | "details"; row: ChargeRow }
  | { kind: "discount"; ids: string[]; withOptions: boolean }
  | { kind: "terms"; ids: string[] }
  | { kind: "browse" | "schedule" | "total" | "keys" }
  | { kind: "paste"; text?: string };

/** What the parts of the cart screen ask of each other. */
export interface Screen {
  open(dialog: CartDialog): void;
  focusGrid(): void;
  select(lines: ReadonlySet<string>): void;
  remove(ids: string[]): void;
  travel(direction: "undo" | "redo"): void;
}

export const ScreenContext = createContext<Screen | undefined>(undefined);

export function useScreen(): Screen {
  const screen = use(ScreenContext);
  if (!screen) throw new Error("This component belongs inside the cart screen.");
  return screen;
}
