"use client";

import { type ReactNode, useState } from "react";
import { get, useFormState } from "react-hook-form";
import { useLinkedField } from "./use-item-list";

interface Props {
  label: string;
  /** The names of the fields inside, so that an error in one of them, or a link to it, shows them. */
  fields: string[];
  /** Something inside is set, which should not be overlooked. */
  inUse: boolean;
  children: ReactNode;
}

/** Folds away fields that few need. */
export function MoreFields({ label, fields, inUse, children }: Props): ReactNode {
  const { errors } = useFormState();
  const linked = useLinkedField();
  const [open, setOpen] = useState(inUse || fields.includes(linked));
  return (
    <details
      open={open || fields.some((name) => get(errors, name))}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary className="w-fit rounded font-medium text-[13px] text-muted hover:text-ink">{label}</summary>
      <div className="mt-3 space-y-4">{children}</div>
    </details>
  );
}
