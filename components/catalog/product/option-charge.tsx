"use client";

import { useQuery } from "@tanstack/react-query";
import { ExternalLink } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useWatch } from "react-hook-form";
import { getJson } from "@/components/ui/requests";
import { entityHref } from "@/lib/catalog/addresses";
import type { OpenedEntity } from "@/lib/catalog/get-entity";
import { own } from "@/lib/engine/collections";
import type { Charge } from "@/lib/engine/schema/product";
import { PERIODS } from "@/lib/engine/terms/recurrence";
import { useOpenedEntity } from "../opened-entity";

function inWords({ recurrence, cascadeQuantity, cascadeTerm }: Charge): string {
  const { label, dated } = PERIODS[recurrence];
  const followed = [cascadeQuantity && "quantity", cascadeTerm && "term"].filter(Boolean).join(" and ");
  return [label, followed && `follows ${followed}`, dated && !cascadeTerm && "own term"].filter(Boolean).join(", ");
}

/** How an option is billed and what it takes from its bundle. That is set on the option, which this links to. */
export function OptionCharge({ name }: { name: string }): ReactNode {
  const code: string = useWatch({ name }) ?? "";
  const known = own(useOpenedEntity()?.primaryCharges, code);
  const [visited, setVisited] = useState(false);
  const { data } = useQuery({
    queryKey: ["option", code],
    queryFn: ({ signal }) =>
      getJson<OpenedEntity<"product">>("/api/catalog/entity", { kind: "product", key: code }, signal),
    enabled: code !== "" && (!known || visited),
    refetchOnWindowFocus: true,
    gcTime: 0,
  });
  const charge = data?.record?.data.charges[0] ?? known;
  return (
    <div className="flex h-8 w-72 max-w-full items-center text-[13px]">
      {charge && (
        <a
          href={entityHref("product", code, "charges.0")}
          target="_blank"
          rel="noreferrer"
          onClick={() => setVisited(true)}
          className="flex min-w-0 items-center gap-1.5 text-muted hover:text-ink hover:underline"
        >
          <span className="truncate">{inWords(charge)}</span>
          <ExternalLink className="size-3.5 shrink-0" role="img" aria-label="Opens in a new tab" />
        </a>
      )}
    </div>
  );
}
