import type { Line } from "@/lib/engine/schema/cart";
import type { CommandOf } from "../commands";
import { lineDifference } from "../line-tree";
import { type Choices, type Effect, nameLines, type Workspace } from "./workspace";

/** The command that leads back from `after` to `before`. It holds only the top-level lines that differ. */
export function undoOf(before: Choices, after: Choices): CommandOf<"restore"> {
  const { gone, come } = lineDifference(before.lines, after.lines);
  const returning = new Set(gone.map(({ line }) => line.id));
  return {
    type: "restore",
    ...(before.header !== after.header && { header: before.header }),
    remove: come.map(({ line }) => line.id).filter((id) => !returning.has(id)),
    put: gone,
  };
}

export function restore(workspace: Workspace, { header, remove, put }: CommandOf<"restore">): Effect {
  const replaced = new Set([...remove, ...put.map(({ line }) => line.id)]);
  const kept = workspace.lines.filter((line) => !replaced.has(line.id));
  const lines: Line[] = [];
  let next = 0;
  for (const { index, line } of put) {
    while (lines.length < index && next < kept.length) lines.push(kept[next++] as Line);
    lines.push(line);
  }
  const touched = [...workspace.lines.filter((line) => replaced.has(line.id)), ...put.map(({ line }) => line)];
  const distinct = [...new Map(touched.map((line) => [line.id, line])).values()];
  return {
    // No command changes the template, so none is undone by changing it.
    header: header && { ...header, template: workspace.header.template },
    lines: lines.concat(kept.slice(next)),
    summary: `Reversed a change to ${distinct.length > 0 ? nameLines(workspace, distinct) : "the quote"}`,
  };
}
