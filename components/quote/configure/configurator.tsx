"use client";

import type { ReactNode } from "react";
import type { Line } from "@/lib/engine/schema/cart";
import { useCart } from "../store/use-cart";
import { DraftDialog } from "./draft-dialog";
import { LineChoices } from "./line-choices";
import { useLineDraft } from "./use-line-draft";

/** `fresh` is a line that is not on the quote yet. An option is configured within its whole bundle. */
export function Configurator({
  id,
  name,
  fresh,
  onClose,
}: {
  id: string;
  name: string;
  fresh?: Line;
  onClose: () => void;
}): ReactNode {
  const draft = useLineDraft({ id, fresh }, onClose);
  const editable = useCart((state) => state.view.editable);
  const { root, preview } = draft;
  return (
    <DraftDialog
      title={`Configure ${preview?.priced[0]?.name ?? name}`}
      description={root && preview?.products[root.product]?.description}
      saveLabel={fresh ? "Add to quote" : "Save"}
      draft={draft}
      onClose={onClose}
    >
      <fieldset disabled={!editable} className="min-w-0">
        {root && <LineChoices draft={draft} line={root} />}
      </fieldset>
    </DraftDialog>
  );
}
