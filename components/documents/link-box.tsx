"use client";

import { Copy } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { toast } from "sonner";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";

export function LinkBox({ url }: { url: string }): ReactNode {
  const box = useRef<HTMLInputElement>(null);
  async function copy(): Promise<void> {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(url);
      toast.success("The link is copied.");
    } catch {
      toast("The browser did not allow copying. The link is selected: copy it yourself.");
    }
  }
  return (
    <Field label="Buyer's link" hint="Anyone who has it can read the quote and answer. No account is needed.">
      {(control) => (
        <div className="flex gap-2">
          <Input {...control} ref={box} readOnly value={url} onFocus={({ target }) => target.select()} />
          <Button icon={Copy} onClick={copy}>
            Copy
          </Button>
        </div>
      )}
    </Field>
  );
}
