import type { z } from "zod";
import { plainWords } from "@/lib/engine/schema/plain-words";
import { type Actor, can, type Permission } from "@/lib/people/actor";
import { Refusal } from "./refusal";

export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input, { error: plainWords });
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map((issue): [string, string] => [issue.path.join("."), issue.message]);
  const message = [...new Set(faults.map(([, text]) => text))].join(" ");
  throw new Refusal("invalid", message, Object.fromEntries(faults));
}

export interface Operation<Schema extends z.ZodType, Value> {
  (actor: Actor, input: z.input<Schema>): Promise<Value>;
  input: Schema;
}

/** Declares something a signed-in person can do. Screens, the API and tests all call the same one. */
export function operation<Schema extends z.ZodType, Value>(definition: {
  /** `signedIn` leaves the check to `run`, which knows the record. */
  needs: Permission | "signedIn";
  input: Schema;
  run: (actor: Actor, input: z.output<Schema>) => Promise<Value>;
}): Operation<Schema, Value> {
  const { needs, input, run } = definition;
  const call = async (actor: Actor, given: z.input<Schema>): Promise<Value> => {
    if (needs !== "signedIn" && !can(actor, needs)) throw new Refusal("forbidden", "Your role does not allow this.");
    return run(actor, parseInput(input, given));
  };
  return Object.assign(call, { input });
}
