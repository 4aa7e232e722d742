import { Refusal } from "@/lib/core/refusal";
import type { CompiledCatalog, CompiledTemplate, PricingOptions } from "@/lib/engine";
import type { Cart, CartHeader, Line } from "@/lib/engine/schema/cart";
import type { Format } from "@/lib/format/format";
import { allLines, findLine } from "../line-tree";

/** What people chose on a quote. */
export interface Choices {
  header: CartHeader;
  lines: Line[];
}

/** What a command works on. */
export interface Workspace extends Choices {
  catalog: CompiledCatalog;
  format: Format;
  /** The engine's input for these choices. */
  cartOf(choices: Choices): Promise<Cart>;
}

/** What a command changes, and how the history words it. */
export interface Effect extends Partial<Choices> {
  summary: string;
  action?: PricingOptions["action"];
}

export function templateOf(catalog: CompiledCatalog, header: CartHeader): CompiledTemplate {
  return catalog.templates.get(header.template ?? "") ?? catalog.defaultTemplate;
}

export function missingLine(): Refusal {
  return new Refusal("invalid", "That line is no longer on the quote, or a rule added it and it cannot be edited.");
}

export function lineOf({ lines }: Choices, id: string): Line {
  const line = findLine(lines, id);
  if (!line) throw missingLine();
  return line;
}

export function selectedLines({ lines }: Choices, ids: string[]): Line[] {
  const wanted = new Set(ids);
  const found = allLines(lines).filter((line) => wanted.has(line.id));
  if (found.length < wanted.size) throw missingLine();
  return found;
}

/** "Router" for one line, and "3 lines" for several. */
export function nameLines({ catalog, format }: Workspace, lines: Pick<Line, "product">[]): string {
  const [only] = lines;
  if (!only || lines.length > 1) return `${format.number(lines.length)} lines`;
  return catalog.products.get(only.product)?.source.name ?? only.product;
}
