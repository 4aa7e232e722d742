import { toFailure } from "@/lib/core/failure";
import type { Outcome } from "@/lib/core/refusal";
import type { Actor } from "@/lib/people/actor";
import { requireActor } from "./session";

/** A server action that needs no sign-in. It answers with an `Outcome` and never throws. */
export function publicAction<Input, Value>(
  run: (input: Input) => Promise<Value>,
): (input: Input) => Promise<Outcome<Value>> {
  return async (input) => {
    try {
      return { ok: true, value: await run(input) };
    } catch (error) {
      return toFailure(error);
    }
  };
}

/** A server action over an operation, run for the signed-in person. */
export function action<Input, Value>(
  operation: (actor: Actor, input: Input) => Promise<Value>,
): (input: Input) => Promise<Outcome<Value>> {
  return publicAction(async (input: Input) => operation(await requireActor(), input));
}
