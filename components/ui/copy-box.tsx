"use client";

import { Copy } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { toast } from "sonner";
import { Button } from "./button";
import { Input } from "./input";

/** A link or a secret to take away. */
export function CopyBox({ label, value }: { label: string; value: string }): ReactNode {
  const box = useRef<HTMLInputElement>(null);
  async function copy(): Promise<void> {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      toast.success(`${label} copied`);
    } catch {
      toast.error("The browser did not allow copying. The text is selected: copy it with the keyboard.");
    }
  }
  return (
    <div className="flex gap-2">
      <Input ref={box} readOnly aria-label={label} value={value} onFocus={({ target }) => target.select()} />
      <Button variant="primary" icon={Copy} onClick={copy}>
        Copy
      </Button>
    </div>
  );
}
