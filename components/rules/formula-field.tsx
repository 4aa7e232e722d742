"use client";

import { type ReactNode, useMemo } from "react";
import { useController } from "react-hook-form";
import { Field, type FieldLook } from "@/components/ui/field";
import { checkFormula } from "@/lib/engine/editing/check-formula";
import type { SourceKind } from "@/lib/engine/editing/references";
import { QUOTE_SITE, type Site } from "@/lib/engine/variables/vocabulary";
import { FormulaEditor } from "./formula/formula-editor";
import { useOutline, useSnapshot } from "./use-outline";

interface Props extends FieldLook {
  name: string;
  /** Decides which variables there are. By default, those of a priced quote. */
  site?: Site;
  /** Further variables, with a line of help for each. */
  extra?: Record<string, string>;
  /** `wording` is a text with `${formula}` in it. */
  kind?: SourceKind;
  /** Marks the formula of a percent discount. */
  givesPoints?: boolean;
  /** With more than one, Enter starts a new line instead of submitting the form. */
  rows?: number;
  placeholder?: string;
}

/** A formula in the enclosing form, checked against the draft catalog as it is typed. */
export function FormulaField(props: Props): ReactNode {
  const {
    name,
    site: given = QUOTE_SITE,
    extra,
    kind = "formula",
    givesPoints,
    rows = 1,
    placeholder,
    ...look
  } = props;
  const { field, fieldState } = useController({ name });
  const value = String(field.value ?? "");
  const catalog = useOutline();
  const site = useSnapshot({ ...given, extra: { ...given.extra, ...extra } });
  const findings = useMemo(
    () => (catalog ? checkFormula(catalog, site, value, { kind, givesPoints }) : []),
    [catalog, site, value, kind, givesPoints],
  );
  const warnings = findings.filter(({ severity }) => severity === "warning").map(({ text }) => text);
  return (
    <Field
      {...look}
      error={findings.find(({ severity }) => severity === "error")?.text ?? fieldState.error?.message}
      hint={warnings.length > 0 ? <span className="text-warning">{[...new Set(warnings)].join(" ")}</span> : look.hint}
    >
      {(control) => (
        <FormulaEditor
          {...control}
          {...{ name, value, kind, rows, placeholder, findings }}
          ref={field.ref}
          label={look.label}
          place={catalog && { catalog, site, kind }}
          onChange={field.onChange}
        />
      )}
    </Field>
  );
}
