"use client";

import { FileUp } from "lucide-react";
import { type DragEvent, type ReactNode, useState } from "react";
import { toast } from "sonner";
import { cn } from "@/components/ui/cn";

interface Props {
  label: string;
  hint: string;
  accept: string;
  megabytes: number;
  onFile: (file: File) => void;
}

export function FileDrop({ label, hint, accept, megabytes, onFile }: Props): ReactNode {
  const [over, setOver] = useState(false);
  async function take(file: File | undefined): Promise<void> {
    if (!file) return;
    if (file.size > megabytes * 2 ** 20) {
      toast.error(`${file.name} is larger than the limit of ${megabytes} MB.`);
      return;
    }
    // A copy, since the file is sent several times and a browser refuses one that was saved again meanwhile.
    const content = await file.arrayBuffer().catch(() => undefined);
    if (content) onFile(new File([content], file.name));
    else toast.error(`${file.name} cannot be read.`);
  }
  function onDrag(event: DragEvent): void {
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop") void take(event.dataTransfer.files[0]);
  }
  return (
    <label
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
      className={cn(
        "relative flex cursor-pointer flex-col items-center gap-1 rounded-lg border border-line-strong border-dashed px-6 py-10 text-center outline-accent hover:bg-canvas has-focus-visible:outline-2",
        over && "border-accent bg-accent-soft",
      )}
    >
      <FileUp className="mb-1 size-6 text-muted" aria-hidden />
      <span className="font-medium">
        <span className="text-accent">{label}</span> or drop it here
      </span>
      <span className="text-[13px] text-muted">{hint}</span>
      <input
        type="file"
        accept={accept}
        className="sr-only"
        onChange={async ({ target }) => {
          await take(target.files?.[0]);
          target.value = "";
        }}
      />
    </label>
  );
}
