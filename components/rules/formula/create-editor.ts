import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { history, historyKeymap, insertNewline, standardKeymap } from "@codemirror/commands";
import { Annotation, Compartment, EditorState } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { SourceKind } from "@/lib/engine/editing/references";
import type { Place } from "@/lib/rules/suggest";
import { assistance, placeFacet } from "./assistance";
import { highlighting } from "./highlight";

/** Holds what React may change on a living editor. */
export const attributes = new Compartment();
/** Marks a change that came from the form, and so need not be reported to it. */
export const fromForm = Annotation.define<boolean>();

const underline = (colour: string): Record<string, string> => ({
  backgroundImage: "none",
  paddingBottom: "0",
  textDecoration: `underline wavy ${colour}`,
  textDecorationSkipInk: "none",
  textUnderlineOffset: "3px",
});

const THEME = EditorView.theme({
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "inherit", lineHeight: "20px", overflow: "visible" },
  ".cm-content": { padding: "5px 0", caretColor: "var(--color-ink)", minHeight: "var(--editor-height)" },
  ".cm-line": { padding: "0 32px 0 10px" },
  ".cm-placeholder": { color: "var(--color-muted)" },
  ".cm-lintRange-error": underline("var(--color-danger)"),
  ".cm-lintRange-warning": underline("var(--color-warning)"),
  ".cm-tooltip": {
    backgroundColor: "var(--color-raised)",
    border: "1px solid var(--color-line)",
    borderRadius: "8px",
    boxShadow: "0 4px 12px rgb(0 0 0 / 0.12)",
    fontFamily: "var(--font-sans)",
    fontSize: "12px",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--font-mono)", maxHeight: "16em", padding: "4px" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { borderRadius: "4px", padding: "4px 8px" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": {
    background: "var(--color-accent-soft)",
    color: "var(--color-ink)",
  },
  ".cm-completionMatchedText": { color: "var(--color-accent)", fontWeight: "600", textDecoration: "none" },
  ".cm-completionDetail": { color: "var(--color-muted)", fontStyle: "normal" },
  ".cm-tooltip.cm-completionInfo": { padding: "6px 10px", maxWidth: "280px", whiteSpace: "normal" },
  ".cm-function-help": { maxWidth: "420px", padding: "6px 10px", pointerEvents: "none" },
  "&:not(.cm-focused) .cm-function-help": { display: "none" },
});

function submitForm(view: EditorView): boolean {
  view.dom.closest("form")?.requestSubmit();
  return true;
}

/** Tab is left to the browser, so that the editor sits in a form like any other field. */
export function createEditor(settings: {
  parent: HTMLElement;
  kind: SourceKind;
  multiline: boolean;
  place: () => Place | undefined;
  onChange: (source: string) => void;
}): EditorView {
  const { parent, kind, multiline, place, onChange } = settings;
  return new EditorView({
    parent,
    extensions: [
      THEME,
      attributes.of([]),
      placeFacet.of(place),
      history(),
      highlighting(kind),
      assistance(kind),
      EditorView.lineWrapping,
      kind === "formula"
        ? [closeBrackets(), EditorState.languageData.of(() => [{ closeBrackets: { brackets: ["(", "[", '"'] } }])]
        : [],
      keymap.of([
        { key: "Enter", run: multiline ? insertNewline : submitForm, shift: insertNewline },
        ...closeBracketsKeymap,
        ...standardKeymap,
        ...historyKeymap,
      ]),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged && !transactions.some((change) => change.annotation(fromForm))) onChange(state.doc.toString());
      }),
    ],
  });
}
