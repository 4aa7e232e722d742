"use client";

import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { deleteEntityAction } from "@/app/(app)/catalog/actions";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { FormActions } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import { getJson } from "@/components/ui/requests";
import { useAction } from "@/components/ui/use-action";
import { useFormat } from "@/components/ui/use-format";
import type { EntityRecord } from "@/lib/catalog/entities";
import type { Uses } from "@/lib/catalog/find-uses";
import { PlaceList } from "./place-list";

interface Props {
  record: EntityRecord;
  onClose: () => void;
  onDeleted: () => void;
}

export function DeleteEntityDialog({ record: { kind, key, stamp, data }, onClose, onDeleted }: Props): ReactNode {
  const format = useFormat();
  const { data: uses, error } = useQuery({
    queryKey: ["uses", kind, key],
    queryFn: ({ signal }) => getJson<Uses>("/api/catalog/uses", { kind, key }, signal),
    gcTime: 0,
  });
  const remove = useAction(deleteEntityAction, { success: `Deleted ${data.name} from the draft`, onDone: onDeleted });
  return (
    <Dialog title={`Delete ${data.name}?`} onClose={onClose}>
      <div className="space-y-3">
        {error && <Notice tone="danger">{error.message}</Notice>}
        {!uses && !error && <p className="text-muted">Looking for what uses it…</p>}
        {uses && uses.total > 0 && (
          <>
            <p>It is in use. Change these first{"active" in data && ", or untick Active to withdraw it instead"}:</p>
            <PlaceList places={uses.places} />
            {uses.total > uses.places.length && (
              <p className="text-muted">And {format.number(uses.total - uses.places.length)} more.</p>
            )}
          </>
        )}
        {uses?.total === 0 && (
          <p>
            Nothing else in the draft uses it.{" "}
            {uses.prices > 0 && (
              <strong>
                {uses.prices === 1 ? "Its price is" : `Its ${format.number(uses.prices)} prices are`} deleted with it.{" "}
              </strong>
            )}
            Quotes keep the catalog version that they were made with.
          </p>
        )}
        <FormActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button
            variant="danger"
            disabled={uses?.total !== 0}
            busy={remove.busy}
            onClick={() => remove.run({ kind, key, stamp })}
          >
            Delete
          </Button>
        </FormActions>
      </div>
    </Dialog>
  );
}
