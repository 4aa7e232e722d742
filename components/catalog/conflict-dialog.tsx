"use client";

import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { FieldValues } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { FormActions } from "@/components/ui/form";
import { Instant } from "@/components/ui/formatted";
import { Notice } from "@/components/ui/notice";
import { getJson } from "@/components/ui/requests";
import { entityHref } from "@/lib/catalog/addresses";
import { describeField } from "@/lib/catalog/describe-field";
import type { EntityRecord } from "@/lib/catalog/entities";
import type { OpenedEntity } from "@/lib/catalog/get-entity";
import { changedFields, combineChanges } from "./form-changes";

interface Props {
  record: EntityRecord;
  mine: FieldValues;
  valuesOf: (record: EntityRecord) => FieldValues;
  /** Goes on from their record, with these values in the form. */
  onResolve: (theirs: EntityRecord, values?: FieldValues) => void;
  onClose: () => void;
}

const inWords = (fields: string[]): string => fields.map((field) => describeField(field).toLowerCase()).join(", ");

export function ConflictDialog({ record, mine, valuesOf, onResolve, onClose }: Props): ReactNode {
  const { kind, key } = record;
  const { data, error } = useQuery({
    queryKey: ["entity", kind, key],
    queryFn: ({ signal }) => getJson<OpenedEntity>("/api/catalog/entity", { kind, key }, signal),
    gcTime: 0,
  });
  const theirs = data?.record;
  if (!theirs) return error && <Notice tone="danger">{error.message}</Notice>;
  const changed = changedFields(valuesOf(record), valuesOf(theirs));
  const { values, clashes } = combineChanges(valuesOf(record), mine, valuesOf(theirs));
  return (
    <Dialog title={`${theirs.updatedBy} saved this while you were editing`} onClose={onClose}>
      <div className="space-y-3">
        <p>
          Their save of <Instant at={theirs.updatedAt} /> changed: {inWords(changed) || "nothing"}.{" "}
          <a href={entityHref(kind, key)} target="_blank" rel="noreferrer" className="link">
            See their version in a new tab
          </a>
        </p>
        {clashes.length > 0 ? (
          <Notice tone="warning">
            You both changed: {inWords(clashes)}. Combining keeps yours there and drops theirs.
          </Notice>
        ) : (
          <p>You changed other fields, so combining loses nothing. Look the result over, then save again.</p>
        )}
        <FormActions>
          <Button onClick={() => onResolve(theirs)}>Discard mine</Button>
          <Button variant="primary" onClick={() => onResolve(theirs, values)}>
            Combine
          </Button>
        </FormActions>
      </div>
    </Dialog>
  );
}
