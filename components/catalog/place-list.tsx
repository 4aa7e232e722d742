import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { entityHref } from "@/lib/catalog/addresses";
import { describeField } from "@/lib/catalog/describe-field";
import { KIND_WORDS, type Place } from "@/lib/catalog/entities";

/** Fields of other entities, each a link that opens its editor there. */
export function PlaceList({ places }: { places: (Place & { text?: string })[] }): ReactNode {
  return (
    <ul className="space-y-1">
      {places.map(({ kind, key, label, path, text }) => (
        <li key={`${kind} ${key} ${path} ${text}`} className="wrap-anywhere">
          <Link href={entityHref(kind, key, path)} className="font-medium underline underline-offset-2">
            {label}
          </Link>{" "}
          ({KIND_WORDS[kind].one}){path && `: ${describeField(path)}`}
          {text && `. ${text}`}
        </li>
      ))}
    </ul>
  );
}
