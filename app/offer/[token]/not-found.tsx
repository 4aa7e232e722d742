import type { ReactNode } from "react";
import { LinkMessage } from "@/components/buyer/buyer-frame";

export default function NoSuchOffer(): ReactNode {
  return (
    <main className="mx-auto max-w-xl p-4 pt-16">
      <LinkMessage
        title="This link leads to no quote"
        text="Check that it was copied in full, or ask the seller for it again."
      />
    </main>
  );
}
