import type { Extension, Range } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import type { SourceKind } from "@/lib/engine/editing/references";
import type { Token } from "@/lib/engine/formula/tokens";
import { formulaSpans, tokensIn } from "@/lib/rules/formula-cursor";

const COLOURS: Partial<Record<Token["kind"], string>> = {
  number: "text-warning",
  string: "text-success",
  unclosed: "text-success",
  operator: "text-muted",
};

const mark = (classes: string, start: number, end: number): Range<Decoration> =>
  Decoration.mark({ class: classes }).range(start, end);

export function highlighting(kind: SourceKind): Extension {
  return EditorView.decorations.compute(["doc"], ({ doc }) => {
    const source = doc.toString();
    const marks = formulaSpans(source, kind).flatMap((span) => {
      const coloured = tokensIn(source, span).flatMap((token, index, tokens) => {
        const isCall = token.kind === "name" && tokens[index + 1]?.text === "(";
        const colour = isCall ? "font-medium text-accent" : COLOURS[token.kind];
        return colour ? [mark(colour, token.start, token.end)] : [];
      });
      if (kind === "formula") return coloured;
      const end = Math.min(span.end + 1, source.length);
      return [mark("rounded-sm bg-subtle font-mono text-[13px]", span.start - 2, end), ...coloured];
    });
    return Decoration.set(marks, true);
  });
}
