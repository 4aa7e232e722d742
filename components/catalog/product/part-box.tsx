"use client";

import { ArrowUp, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { type FieldError, get, useFormState } from "react-hook-form";
import { Button, IconButton } from "@/components/ui/button";
import { Card } from "@/components/ui/page";

/** The error of a whole list or item, which no single field shows. */
export function PartError({ name }: { name: string }): ReactNode {
  const error = get(useFormState({ name }).errors, name) as FieldError | undefined;
  const message: unknown = error?.message ?? error?.root?.message;
  return typeof message === "string" && <p className="text-danger text-xs">{message}</p>;
}

interface Props {
  name: string;
  title: string;
  badge?: ReactNode;
  actions?: ReactNode;
  onMoveUp?: () => void;
  onRemove?: () => void;
  children: ReactNode;
}

/** One item of a list in the product's form: a charge, a price or an option group. */
export function PartBox({ name, title, badge, actions, onMoveUp, onRemove, children }: Props): ReactNode {
  return (
    <fieldset aria-label={title} className="min-w-0 space-y-3 border-t px-4 pt-2 pb-4 first:border-t-0">
      <div className="flex min-h-7 items-center gap-2">
        <h3 className="font-medium text-muted text-xs uppercase tracking-wide">{title}</h3>
        {badge}
        <div className="ml-auto flex items-center">
          {actions}
          {onMoveUp && (
            <IconButton size="sm" label={`Move ${title.toLowerCase()} up`} icon={ArrowUp} onClick={onMoveUp} />
          )}
          {onRemove && (
            <IconButton size="sm" label={`Remove ${title.toLowerCase()}`} icon={Trash2} onClick={onRemove} />
          )}
        </div>
      </div>
      <PartError name={name} />
      {children}
    </fieldset>
  );
}

interface CardProps {
  name: string;
  title: string;
  description: string;
  addLabel: string;
  onAdd?: () => void;
  children: ReactNode;
}

/** A list of those, with its own error and a button that adds one. */
export function PartsCard({ name, title, description, addLabel, onAdd, children }: CardProps): ReactNode {
  return (
    <div data-field={name}>
      <Card
        flush
        title={title}
        description={description}
        actions={
          onAdd && (
            <Button icon={Plus} onClick={onAdd}>
              {addLabel}
            </Button>
          )
        }
      >
        <div className="px-4 pt-3 empty:hidden">
          <PartError name={name} />
        </div>
        <div>{children}</div>
      </Card>
    </div>
  );
}
