"use client";

import { useQuote } from "@/components/quote/use-quote";
import { settle } from "@/components/ui/requests";
import type { Failure, Outcome } from "@/lib/core/refusal";

const UNSAVED: Failure = {
  ok: false,
  kind: "conflict",
  message: "An earlier change is not saved yet. Save or discard it first.",
  fields: {},
};

/** Runs a server action on the open quote, once the edits that are under way have been saved. */
export function useWhenSaved(): <Value>(
  call: (target: { id: string; version: number }) => Promise<Outcome<Value>>,
) => Promise<Outcome<Value>> {
  const { id, settled } = useQuote();
  return async (call) => {
    const version = await settled();
    return version === undefined ? UNSAVED : settle(call({ id, version }));
  };
}
