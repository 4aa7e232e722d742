import { Refusal } from "@/lib/core/refusal";
import { whyProductUnavailable } from "@/lib/engine";
import type { Command } from "../commands";
import { allLines, lineDifference } from "../line-tree";
import { addProducts, duplicateLines, moveLine, putLine, removeLines } from "./arrange-lines";
import { discountLines, setCharge, setLine, setTerms } from "./price-lines";
import { makeTotal, pressAction, releaseAction, setField, setHeader } from "./quote-choices";
import { restore, undoOf } from "./undo";
import type { Choices, Effect, Workspace } from "./workspace";

type Handler = (workspace: Workspace, command: Command) => Effect | Promise<Effect>;

const HANDLERS = {
  setHeader,
  setField,
  pressAction,
  releaseAction,
  makeTotal,
  addProducts,
  putLine,
  setLine,
  setCharge,
  removeLines,
  duplicateLines,
  moveLine,
  discountLines,
  setTerms,
  restore,
} satisfies Record<Command["type"], unknown>;

const SUMMARIES_WORDED = 5;

export interface Applied extends Choices, Pick<Effect, "summary" | "action"> {
  /** For each command, the one that reverses it. */
  undo: Command[];
}

/** Pricing a product that is closed to the quote's owner would show its name and price, so it is not let in. */
async function refuseClosedProducts(before: Workspace, after: Choices): Promise<void> {
  const { catalog } = before;
  const { gone, come } = lineDifference(before.lines, after.lines);
  const codes = new Set(allLines(come.map(({ line }) => line)).map((line) => line.product));
  for (const line of allLines(gone.map(({ line }) => line))) codes.delete(line.product);
  if (codes.size === 0) return;
  for (const line of allLines(before.lines)) codes.delete(line.product);
  const { today = "", roles } = await before.cartOf(after);
  const arrived = allLines(come.map(({ line }) => line));
  // The catalog itself puts default and required options there; the engine reports those on their line.
  const brought = new Set(
    arrived
      .flatMap((line) => catalog.products.get(line.product)?.source.groups ?? [])
      .flatMap((group) => group.options.filter((option) => option.default || option.required))
      .map((option) => option.product),
  );
  for (const code of codes) {
    const product = catalog.products.get(code);
    const why = product && !brought.has(code) && whyProductUnavailable(catalog, product, { today, roles });
    if (why) throw new Refusal("invalid", `The product “${code}” ${why}.`);
  }
}

/** Applies commands in order. It stores nothing, and the engine has yet to check the outcome. */
export async function applyCommands(start: Workspace, commands: Command[]): Promise<Applied> {
  let workspace = start;
  let action: Effect["action"];
  const undo: Command[] = [];
  const summaries: string[] = [];
  for (const command of commands) {
    const effect = await (HANDLERS[command.type] as Handler)(workspace, command);
    const next = { ...workspace, header: effect.header ?? workspace.header, lines: effect.lines ?? workspace.lines };
    undo.push(undoOf(workspace, next));
    summaries.push(effect.summary);
    if (action && effect.action) throw new Refusal("invalid", "Press one button at a time.");
    action ??= effect.action;
    workspace = next;
  }
  await refuseClosedProducts(start, workspace);
  const more = summaries.length - SUMMARIES_WORDED;
  const summary = [...summaries.slice(0, SUMMARIES_WORDED), ...(more > 0 ? [`and ${more} more`] : [])].join("; ");
  return { header: workspace.header, lines: workspace.lines, summary, action, undo };
}
