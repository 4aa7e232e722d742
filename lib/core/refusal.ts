export type RefusalKind =
  "invalid" | "unauthenticated" | "forbidden" | "notFound" | "conflict" | "tooMany" | "unavailable";

/** Messages by field, with dots between the parts of a path: `charges.0.type`. */
export type FieldErrors = Record<string, string>;

/** An operation said no, in words meant for the user. Thrown inside a transaction, it changes nothing. */
export class Refusal extends Error {
  constructor(
    readonly kind: RefusalKind,
    message: string,
    readonly fields: FieldErrors = {},
  ) {
    super(message);
    this.name = "Refusal";
  }
}

// By name, because the server holds several bundled copies of this class.
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === "Refusal";
}

export function fieldRefusal(field: string, message: string): Refusal {
  return new Refusal("invalid", message, { [field]: message });
}

export const HTTP_STATUS: Record<RefusalKind, number> = {
  invalid: 422,
  unauthenticated: 401,
  forbidden: 403,
  notFound: 404,
  conflict: 409,
  tooMany: 429,
  unavailable: 503,
};

export interface Failure {
  ok: false;
  kind: RefusalKind;
  message: string;
  fields: FieldErrors;
}

/** What a server action answers. */
export type Outcome<Value> = { ok: true; value: Value } | Failure;
