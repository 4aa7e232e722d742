import type { ReactNode } from "react";
import type { RenderedEmail } from "@/lib/mail/render-email";

/** An email's body. HTML is shown in a frame that can run nothing and reach nothing of the app. */
export function EmailBody({ email: { text, html } }: { email: RenderedEmail }): ReactNode {
  if (html === undefined) return <div className="wrap-anywhere whitespace-pre-wrap">{text}</div>;
  return (
    <iframe
      title="The email"
      sandbox=""
      srcDoc={html}
      className="scheme-light h-96 w-full rounded-md border bg-white"
    />
  );
}
