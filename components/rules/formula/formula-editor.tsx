"use client";

import { closeCompletion } from "@codemirror/autocomplete";
import { setDiagnostics } from "@codemirror/lint";
import { EditorView, placeholder as showPlaceholder } from "@codemirror/view";
import { type CSSProperties, type ReactNode, type Ref, useEffect, useImperativeHandle, useRef, useState } from "react";
import { cn } from "@/components/ui/cn";
import type { ControlProps } from "@/components/ui/field";
import type { Finding } from "@/lib/engine/editing/check-formula";
import type { SourceKind } from "@/lib/engine/editing/references";
import { readCursor } from "@/lib/rules/formula-cursor";
import type { Place, Suggestion } from "@/lib/rules/suggest";
import { insertName } from "./assistance";
import { attributes, createEditor, fromForm } from "./create-editor";
import { NameBrowser } from "./name-browser";

interface Props extends ControlProps {
  name: string;
  label: string;
  value: string;
  kind: SourceKind;
  rows: number;
  placeholder?: string;
  /** Absent until the catalog's names have loaded. */
  place?: Place;
  findings: Finding[];
  onChange: (value: string) => void;
  ref?: Ref<{ focus: () => void }>;
}

function useEditor(parent: HTMLElement | null, props: Props): EditorView | undefined {
  const { kind, rows } = props;
  const latest = useRef(props);
  latest.current = props;
  const [view, setView] = useState<EditorView>();
  useEffect(() => {
    if (!parent) return;
    const editor = createEditor({
      parent,
      kind,
      multiline: rows > 1,
      place: () => latest.current.place,
      onChange: (source) => latest.current.onChange(source),
    });
    // A dialog hears Escape before the editor does, and would close along with the list of completions.
    function closeListFirst(event: KeyboardEvent): void {
      if (event.key === "Escape" && editor.hasFocus && closeCompletion(editor)) event.stopPropagation();
    }
    window.addEventListener("keydown", closeListFirst, true);
    setView(editor);
    return () => {
      window.removeEventListener("keydown", closeListFirst, true);
      editor.destroy();
    };
  }, [parent, kind, rows]);
  return view;
}

export function FormulaEditor(props: Props): ReactNode {
  const { id, name, label, value, kind, rows, placeholder, place, findings, ref } = props;
  const { "aria-invalid": invalid, "aria-describedby": describedBy } = props;
  const [parent, setParent] = useState<HTMLElement | null>(null);
  const view = useEditor(parent, props);
  useImperativeHandle(ref, () => ({ focus: () => view?.focus() }), [view]);

  useEffect(() => {
    const aria = { "aria-label": label, "aria-invalid": String(invalid === true), tabindex: "0" };
    view?.dispatch({
      effects: attributes.reconfigure([
        EditorView.contentAttributes.of({ id, name, ...aria, ...(describedBy && { "aria-describedby": describedBy }) }),
        placeholder ? showPlaceholder(placeholder) : [],
      ]),
    });
    // A label gives the focus only to native controls.
    const caption = document.querySelector(`label[for="${id}"]`);
    const focus = (): void => view?.focus();
    caption?.addEventListener("click", focus);
    return () => caption?.removeEventListener("click", focus);
  }, [view, id, name, label, invalid, describedBy, placeholder]);

  useEffect(() => {
    if (!view) return;
    if (view.state.doc.toString() !== value)
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: value }, annotations: fromForm.of(true) });
  }, [view, value]);

  useEffect(() => {
    if (!view) return;
    const { length } = view.state.doc;
    const diagnostics = findings.map(({ severity, text, start, end }) => {
      // What is missing at the end has no place of its own, so the last character is underlined.
      const from = Math.max(0, Math.min(start, length - 1));
      return { severity, message: text, from, to: Math.min(Math.max(end, from + 1), length) };
    });
    view.dispatch(setDiagnostics(view.state, diagnostics));
  }, [view, findings]);

  function insert(suggestion: Suggestion): void {
    if (!view) return;
    const { from, to } = view.state.selection.main;
    const cursor = readCursor(view.state.doc.toString(), kind, from);
    const last = cursor?.before.at(-1);
    view.focus();
    insertName(view, suggestion, last?.kind === "name" && last.end === from ? last.start : from, to, !cursor);
  }

  return (
    <div
      style={{ "--editor-height": `${rows * 20 + 10}px` } as CSSProperties}
      className={cn(
        "relative rounded-md border border-line-strong bg-surface -outline-offset-1 outline-accent has-[.cm-focused]:outline-2",
        invalid && "border-danger",
      )}
    >
      <div ref={setParent} className={cn("min-h-(--editor-height)", kind === "formula" && "font-mono text-[13px]")} />
      {place && <NameBrowser place={place} onPick={insert} />}
    </div>
  );
}
