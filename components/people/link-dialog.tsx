"use client";

import { Copy } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { toast } from "sonner";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Instant } from "@/components/ui/formatted";
import { Input } from "@/components/ui/input";
import type { IssuedLink } from "@/lib/people/password-link";

export function LinkDialog({ link, onClose }: { link: IssuedLink; onClose: () => void }): ReactNode {
  const box = useRef<HTMLInputElement>(null);
  async function copy(): Promise<void> {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(link.url);
      toast.success("Link copied");
    } catch {
      toast.error("The browser did not allow copying. The link is selected: copy it with the keyboard.");
    }
  }
  return (
    <Dialog
      title={link.kind === "invitation" ? "Invitation link" : "Password reset link"}
      description={
        link.mailed
          ? `It is on its way to ${link.email}. You can also pass it on yourself.`
          : `Pass it on to ${link.email}, and to nobody else.`
      }
      onClose={onClose}
    >
      <div className="flex gap-2">
        <Input ref={box} readOnly aria-label="Link" value={link.url} onFocus={({ target }) => target.select()} />
        <Button variant="primary" icon={Copy} onClick={copy}>
          Copy
        </Button>
      </div>
      <p className="mt-2 text-muted text-xs">
        It works once, until <Instant at={link.expiresAt} />. Any earlier link has stopped working.
      </p>
    </Dialog>
  );
}
