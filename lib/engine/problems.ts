export type ProblemCode =
  "invalid" | "unknown_reference" | "cycle" | "bad_tiers" | "bad_formula" | "cascade_mismatch" | "cascade_needs_option";

/** One reason why a catalog or a cart is refused. */
export interface Problem {
  code: ProblemCode;
  /** Such as `products[3].charges[0].defaultTerm`. */
  path: string;
  text: string;
  /** For `bad_formula`: the character at fault, counted from 1. */
  position?: number;
}

/** Thrown with every problem of a refused catalog or cart. */
export class InputRefused extends Error {
  constructor(readonly problems: Problem[]) {
    super(problems.map((problem) => `${problem.path}: ${problem.text}`).join("\n"));
    this.name = "InputRefused";
  }
}

export function formatPath(path: readonly PropertyKey[]): string {
  return path
    .map((key, index) => (typeof key === "number" ? `[${key}]` : `${index ? "." : ""}${String(key)}`))
    .join("");
}
