import type { seedInstallation } from "@/test/support/installation";

/** The buyer holds the link of a sent quote. The owner is the rep whose records are asked for. */
export const CALLERS = ["anonymous", "buyer", "otherRep", "approver", "owner", "admin"] as const;
export type Caller = (typeof CALLERS)[number];

export type World = Awaited<ReturnType<typeof seedInstallation>>;

export interface Rule {
  allowed: readonly Caller[];
  /** An action's input, or a route's parameters and body. Without it, nothing is sent. */
  input?: (world: World, caller: Caller) => object | Promise<object>;
}

const rule =
  (...allowed: Caller[]) =>
  (input?: Rule["input"]): Rule => ({ allowed, input });

export const anyone = rule(...CALLERS);
export const nobody = rule();
export const signedIn = rule("otherRep", "approver", "owner", "admin");
export const sellers = rule("otherRep", "owner", "admin");
export const readers = rule("approver", "owner", "admin");
export const owner = rule("owner", "admin");
export const approver = rule("approver");
export const buyer = rule("buyer");
export const admin = rule("admin");

export const each = (rule: Rule, ...names: string[]) => Object.fromEntries(names.map((name) => [name, rule]));
