"use client";

import { ImageIcon } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { useController } from "react-hook-form";
import { Button } from "./button";
import { cn } from "./cn";
import { Field } from "./field";
import { upload } from "./requests";
import { useAction } from "./use-action";

/** A stored image by its id, or a placeholder. */
export function Thumbnail({ id, className }: { id?: string; className?: string }): ReactNode {
  return (
    <span
      className={cn(
        "grid size-9 shrink-0 place-items-center overflow-hidden rounded-md bg-subtle text-muted",
        className,
      )}
    >
      {id ? (
        // biome-ignore lint/performance/noImgElement: the image optimiser cannot fetch files that need a sign-in.
        <img src={`/api/images/${encodeURIComponent(id)}`} alt="" className="size-full min-h-0 object-contain" />
      ) : (
        <ImageIcon className="size-4" aria-hidden />
      )}
    </span>
  );
}

export function ImageField({ name, label }: { name: string; label: string }): ReactNode {
  const { field } = useController({ name });
  const chooser = useRef<HTMLInputElement>(null);
  const send = useAction((file: File) => upload<{ id: string }>("/api/images", file), {
    onDone: ({ id }) => field.onChange(id),
  });
  return (
    <Field label={label} hint="PNG or JPEG, up to 2 MB.">
      {(control) => (
        <div className="flex items-center gap-2">
          <Thumbnail id={field.value} className="size-14" />
          <input
            ref={chooser}
            type="file"
            accept="image/png,image/jpeg"
            className="sr-only"
            tabIndex={-1}
            onChange={async ({ target }) => {
              if (target.files?.[0]) await send.run(target.files[0]);
              target.value = "";
            }}
            {...control}
          />
          <Button busy={send.busy} onClick={() => chooser.current?.click()}>
            {field.value ? "Replace" : "Upload"}
          </Button>
          {field.value && (
            <Button variant="ghost" onClick={() => field.onChange("")}>
              Remove
            </Button>
          )}
        </div>
      )}
    </Field>
  );
}
