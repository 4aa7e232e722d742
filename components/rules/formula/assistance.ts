import { autocompletion, type Completion, type CompletionResult, startCompletion } from "@codemirror/autocomplete";
import { type EditorState, type Extension, Facet } from "@codemirror/state";
import { type EditorView, showTooltip, type Tooltip } from "@codemirror/view";
import type { SourceKind } from "@/lib/engine/editing/references";
import { FUNCTIONS } from "@/lib/engine/formula/functions";
import { readCursor } from "@/lib/rules/formula-cursor";
import { type Place, type Suggestion, suggest } from "@/lib/rules/suggest";

/** Gives the place as it is now: the form around a formula keeps changing it. */
export const placeFacet = Facet.define<() => Place | undefined>();

/** Writes a name in. A function gets its brackets with the cursor inside, and plain text gets a placeholder. */
export function insertName(view: EditorView, { kind, name }: Suggestion, from: number, to: number, wrap = false): void {
  const definition = kind === "function" && view.state.sliceDoc(to, to + 1) !== "(" ? FUNCTIONS.get(name) : undefined;
  const quotes = definition?.refers?.[0] && !definition.params[0]?.endsWith("?") ? '"' : "";
  const [head, tail] = !definition
    ? [name, ""]
    : definition.params.length === 0
      ? [`${name}()`, ""]
      : [`${name}(${quotes}`, `${quotes})`];
  const [open, close] = wrap ? ["${", "}"] : ["", ""];
  const insert = open + head + tail + close;
  view.dispatch({
    changes: { from, to, insert },
    selection: { anchor: from + (tail ? open.length + head.length : insert.length) },
    userEvent: "input.complete",
  });
  if (quotes) startCompletion(view);
}

function insertText(view: EditorView, text: string, quote: string, from: number, to: number): void {
  const insert = text.replaceAll(quote, quote + quote) + quote;
  const end = view.state.sliceDoc(to, to + 1) === quote ? to + 1 : to;
  view.dispatch({
    changes: { from, to: end, insert },
    selection: { anchor: from + insert.length },
    userEvent: "input.complete",
  });
}

function completionsAt(state: EditorState, position: number, asked: boolean): CompletionResult | null {
  const place = state.facet(placeFacet)[0]?.();
  const source = state.doc.toString();
  const found = place && suggest(place, source, position);
  if (!found) return null;
  const { start, suggestions, quote } = found;
  const typed = source.slice(start, position);
  const isInvited = typed !== "" || quote !== undefined || /(\.|\$\{)$/.test(source.slice(0, position));
  const isFinished = suggestions.some(({ kind, name }) => kind !== "function" && name === typed);
  if (!asked && (!isInvited || isFinished)) return null;
  const options = suggestions.map(
    (suggestion): Completion => ({
      label: suggestion.name,
      detail: quote ? suggestion.help : suggestion.title?.slice(suggestion.name.length),
      info: quote ? undefined : suggestion.help,
      apply: (view, _, from, to) =>
        quote ? insertText(view, suggestion.name, quote, from, to) : insertName(view, suggestion, from, to),
    }),
  );
  return { from: start, options, filter: quote === undefined };
}

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

function functionHelp(state: EditorState, kind: SourceKind): Tooltip | null {
  const call = readCursor(state.doc.toString(), kind, state.selection.main.head)?.call;
  if (!call) return null;
  const { name, params, help } = call.definition;
  const current = params.includes("...") ? Math.min(call.argument, params.indexOf("...")) : call.argument;
  const shown = params.flatMap((param, index) => [
    index > 0 ? ", " : "",
    element("span", index === current ? "font-semibold text-accent" : "", param.replace(/(.*)\?$/, "[$1]")),
  ]);
  const create = (): { dom: HTMLElement } => ({
    dom: element(
      "div",
      "cm-function-help",
      element("div", "font-mono", `${name}(`, ...shown, ")"),
      element("div", "text-muted", help),
    ),
  });
  return { pos: call.start, above: true, create };
}

export function assistance(kind: SourceKind): Extension {
  return [
    autocompletion({
      icons: false,
      interactionDelay: 0,
      override: [({ state, pos, explicit }) => completionsAt(state, pos, explicit)],
    }),
    showTooltip.compute(["doc", "selection"], (state) => functionHelp(state, kind)),
  ];
}
