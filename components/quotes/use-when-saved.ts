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

/** The same for an action that changes the quote. Edits made meanwhile wait for it, or the two would conflict. */
export function useQuoteChange(): (
  call: (target: { id: string; version: number }) => Promise<Outcome<{ version: number }>>,
) => Promise<Outcome<unknown>> {
  const { id, inTurn } = useQuote();
  return async (call) => (await inTurn((version) => settle(call({ id, version })))) ?? UNSAVED;
}
