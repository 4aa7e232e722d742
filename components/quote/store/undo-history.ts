import type { Command } from "@/lib/quotes/commands";

const STEPS_KEPT = 200;

/** The commands that reverse each saved step, as the server gave them. */
export class UndoHistory {
  private stacks: Record<"undo" | "redo", Command[][]> = { undo: [], redo: [] };

  get canUndo(): boolean {
    return this.stacks.undo.length > 0;
  }

  get canRedo(): boolean {
    return this.stacks.redo.length > 0;
  }

  peek(direction: "undo" | "redo"): Command[] {
    return this.stacks[direction].at(-1) ?? [];
  }

  drop(direction: "undo" | "redo"): void {
    this.stacks[direction].pop();
  }

  record(kind: "edit" | "undo" | "redo", reversal: Command[]): void {
    if (kind === "edit") this.stacks.redo = [];
    else this.drop(kind);
    const stack = this.stacks[kind === "undo" ? "redo" : "undo"];
    if (stack.push(reversal) > STEPS_KEPT) stack.shift();
  }

  clear(): void {
    this.stacks = { undo: [], redo: [] };
  }
}
