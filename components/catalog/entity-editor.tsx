"use client";

import { Copy, Trash2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { FieldValues } from "react-hook-form";
import { saveEntityAction } from "@/app/(app)/catalog/actions";
import { Button, LinkButton } from "@/components/ui/button";
import { useConfirm } from "@/components/ui/confirm";
import { Form, useActionForm } from "@/components/ui/form";
import { Badge, Notice } from "@/components/ui/notice";
import { Page } from "@/components/ui/page";
import { entityHref, listHref, newEntityHref } from "@/lib/catalog/addresses";
import { ENTITY_SCHEMAS, type Entity, type EntityKind, type EntityRecord, KIND_WORDS } from "@/lib/catalog/entities";
import type { OpenedEntity } from "@/lib/catalog/get-entity";
import { renamedParts, withoutSavedNames, withSavedNames } from "@/lib/catalog/parts";
import type { SavedEntity } from "@/lib/catalog/save-entity";
import { ConflictDialog } from "./conflict-dialog";
import { DeleteEntityDialog } from "./delete-entity-dialog";
import { changedFields, combineChanges, withBlanksFor } from "./form-changes";
import { OpenedEntityContext } from "./opened-entity";
import { PlaceList } from "./place-list";
import { revealField } from "./reveal-field";
import { SaveBar } from "./save-bar";

interface Props<Kind extends EntityKind> {
  opened: OpenedEntity<Kind>;
  /** The form's values for a new entity. */
  defaults: FieldValues;
  /** For a form whose values differ from the entity. The paths of its fields must stay the entity's. */
  toForm?: (entity: Entity<Kind>) => FieldValues;
  fromForm?: (values: FieldValues) => FieldValues;
  description?: ReactNode;
  /** Stand beside Copy and Delete. */
  actions?: ReactNode;
  className?: string;
  children: ReactNode;
}

const DISCARD = {
  title: "Discard your changes?",
  text: "The form goes back to what was last saved.",
  confirm: "Discard",
  danger: true,
};

function Editor<Kind extends EntityKind>(props: Props<Kind> & { onSaved: (key: string) => void }): ReactNode {
  const { opened, defaults, toForm = (entity) => entity, fromForm = (values) => values, children } = props;
  const { kind, field } = opened;
  const router = useRouter();
  const confirm = useConfirm();
  const body = useRef<HTMLDivElement>(null);
  const sent = useRef<FieldValues>({});
  const valuesOf = ({ data }: { data: Entity }): FieldValues => withSavedNames(toForm(data as Entity<Kind>));
  const [record, setRecord] = useState<EntityRecord | undefined>(opened.record);
  const [baseline, setBaseline] = useState(() => {
    const data = record?.data ?? opened.copy;
    return data ? valuesOf({ data }) : defaults;
  });
  const [warnings, setWarnings] = useState<SavedEntity["warnings"]>([]);
  const [step, setStep] = useState<"conflict" | "gone" | "deleting" | "deleted">();

  const form = useActionForm({
    schema: ENTITY_SCHEMAS[kind as EntityKind],
    defaultValues: baseline,
    prepare: (values) => withoutSavedNames(fromForm(values)),
    action(data) {
      sent.current = structuredClone(form.getValues());
      return saveEntityAction({
        kind,
        key: record?.key,
        stamp: record?.stamp,
        data,
        renames: renamedParts(sent.current),
      });
    },
    success: "Saved to the draft",
    onDone(saved: SavedEntity) {
      const typedMeanwhile = changedFields(sent.current, form.getValues()).length > 0;
      const values = valuesOf(saved.record);
      goOnFrom(saved.record, typedMeanwhile ? combineChanges(sent.current, form.getValues(), values).values : values);
      setWarnings(saved.warnings);
      props.onSaved(saved.record.key);
      if (saved.record.key !== record?.key) router.replace(entityHref(kind, saved.record.key), { scroll: false });
      router.refresh();
    },
    onFailure: (failure) =>
      setStep(failure.kind === "conflict" ? "conflict" : failure.kind === "notFound" ? "gone" : undefined),
  });

  function goOnFrom(stored: EntityRecord, values = valuesOf(stored)): void {
    setRecord(stored);
    setBaseline(valuesOf(stored));
    setStep(undefined);
    form.clearErrors();
    // Resetting rebuilds every list in the form, which would close its open sections for nothing.
    if (changedFields(form.getValues(), values).length > 0) fill(values);
    else form.resetDefaultValues({});
  }
  function fill(values: FieldValues): void {
    form.reset(withBlanksFor(form.getValues(), values));
    form.resetDefaultValues({});
  }
  // The form fills a missing key from its default values, which in a reordered list are another item's. So it has none.
  const { resetDefaultValues } = form;
  useEffect(() => resetDefaultValues({}), [resetDefaultValues]);
  function keepAsNew(): void {
    setRecord(undefined);
    setStep(undefined);
    form.clearErrors();
  }
  function onDeleted(): void {
    setStep("deleted");
    router.replace(listHref(kind));
    router.refresh();
  }
  useEffect(() => {
    const timer = setTimeout(() => field && body.current && revealField(body.current, field));
    return () => clearTimeout(timer);
  }, [field]);

  const actions = record && (
    <>
      {props.actions}
      <LinkButton href={newEntityHref(kind, record.key)} icon={Copy}>
        Copy
      </LinkButton>
      <Button icon={Trash2} onClick={() => setStep("deleting")}>
        Delete
      </Button>
    </>
  );
  return (
    <OpenedEntityContext value={{ ...opened, record }}>
      <Page
        title={record?.data.name ?? `New ${KIND_WORDS[kind].one}`}
        badge={record && record.key !== record.data.name && <Badge>{record.key}</Badge>}
        back={{ href: listHref(kind), label: KIND_WORDS[kind].many }}
        description={props.description}
        actions={actions}
        className={props.className}
      >
        <Form form={form}>
          {step === "gone" && (
            <Notice tone="warning" action={<Button onClick={keepAsNew}>Keep as a new {KIND_WORDS[kind].one}</Button>}>
              What you typed is still here.
            </Notice>
          )}
          {warnings.length > 0 && (
            <Notice tone="warning">
              <p className="mb-1 font-medium">Saved. Look at these before you publish:</p>
              <PlaceList places={warnings} />
            </Notice>
          )}
          <div ref={body} className="space-y-4 **:scroll-mb-20">
            {children}
          </div>
          <SaveBar
            record={record}
            baseline={baseline}
            guarded={step !== "deleted"}
            onReveal={(path) => body.current && revealField(body.current, path)}
            onDiscard={async () => (await confirm(DISCARD)) && fill(baseline)}
          />
        </Form>
        {record && step === "conflict" && (
          <ConflictDialog
            record={record}
            mine={form.getValues()}
            valuesOf={valuesOf}
            onResolve={goOnFrom}
            onClose={() => setStep(undefined)}
          />
        )}
        {record && step === "deleting" && (
          <DeleteEntityDialog record={record} onDeleted={onDeleted} onClose={() => setStep(undefined)} />
        )}
      </Page>
    </OpenedEntityContext>
  );
}

/** The page around any entity's fields: saving, copying, deleting, conflicts and unsaved changes. */
export function EntityEditor<Kind extends EntityKind>(props: Props<Kind>): ReactNode {
  const { record, copy } = props.opened;
  const address = record ? `key ${record.key}` : `copy ${copy?.name}`;
  // Another entity gets a fresh form. The same one, at its new address after a save, keeps its tab and warnings.
  const [shown, setShown] = useState({ address, savedAs: address, instance: 0 });
  if (address !== shown.address)
    setShown({ address, savedAs: address, instance: shown.instance + (address === shown.savedAs ? 0 : 1) });
  return (
    <Editor
      key={shown.instance}
      {...props}
      onSaved={(key) => setShown((last) => ({ ...last, savedAs: `key ${key}` }))}
    />
  );
}
