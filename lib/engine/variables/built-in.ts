import type { Facts } from "../formula/compile";
import { Phase } from "../formula/phase";
import type { Value } from "../formula/values";

export interface BuiltIn<Subject> extends Facts {
  help: string;
  /** It holds a fraction, so 10% is 0.1. */
  fraction?: boolean;
  read(subject: Subject): Value;
}

export function builtIn<Subject>(
  help: string,
  read: (subject: Subject) => Value,
  facts: Partial<Omit<BuiltIn<Subject>, "help" | "read">> = {},
): BuiltIn<Subject> {
  return { help, read, knownAt: Phase.configuration, ...facts };
}

export function tableOf<Subject>(variables: Record<string, BuiltIn<Subject>>): ReadonlyMap<string, BuiltIn<Subject>> {
  return new Map(Object.entries(variables));
}
