import type { ReactNode } from "react";
import { RowLink } from "@/components/ui/data-list";
import { Badge } from "@/components/ui/notice";
import { entityHref } from "@/lib/catalog/addresses";
import { KIND_WORDS } from "@/lib/catalog/entities";
import type { EntityChange } from "@/lib/publishing/diff-catalogs";
import { BeforeAfter } from "./before-after";

const BADGES = {
  added: <Badge tone="success">Added</Badge>,
  changed: <Badge tone="accent">Changed</Badge>,
  removed: <Badge tone="danger">Removed</Badge>,
};

/** `linked` lets a name open its editor, for changes that are in the draft. */
export function CatalogDiff({ changes, linked }: { changes: EntityChange[]; linked?: boolean }): ReactNode {
  return (
    <ul className="divide-y">
      {changes.map(({ kind, key, label, change, fields }) => (
        <li key={`${change} ${kind} ${key}`} className="px-4 py-2.5">
          <div className="wrap-anywhere flex flex-wrap items-center gap-x-2">
            {BADGES[change]}
            {linked && change !== "removed" ? (
              <RowLink href={entityHref(kind, key)}>{label}</RowLink>
            ) : (
              <span className="font-medium">{label}</span>
            )}
            <span className="text-[13px] text-muted">
              {KIND_WORDS[kind].one}
              {key !== label && ` · ${key}`}
            </span>
          </div>
          {fields.length > 0 && (
            <dl className="mt-1.5 space-y-1 text-[13px]">
              {fields.map((field) => (
                <div key={field.label} className="grid gap-x-4 sm:grid-cols-[minmax(0,1fr)_minmax(0,2fr)]">
                  <dt className="wrap-anywhere text-muted">{field.label}</dt>
                  <dd>
                    {change === "changed" && !field.before && <span className="mr-1.5 text-success">Added</span>}
                    <BeforeAfter before={field.before} after={field.after} />
                  </dd>
                </div>
              ))}
            </dl>
          )}
        </li>
      ))}
    </ul>
  );
}
