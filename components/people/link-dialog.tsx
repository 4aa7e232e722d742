"use client";

import type { ReactNode } from "react";
import { CopyBox } from "@/components/ui/copy-box";
import { Dialog } from "@/components/ui/dialog";
import { Instant } from "@/components/ui/formatted";
import type { IssuedLink } from "@/lib/people/password-link";

export function LinkDialog({ link, onClose }: { link: IssuedLink; onClose: () => void }): ReactNode {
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
      <CopyBox label="Link" value={link.url} />
      <p className="mt-2 text-muted text-xs">
        It works once, until <Instant at={link.expiresAt} />. Any earlier link has stopped working.
      </p>
    </Dialog>
  );
}
