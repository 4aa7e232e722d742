import { randomBytes } from "node:crypto";
import { v7 } from "uuid";

/** An id that sorts by the time it was made. It is no secret. */
export function newId(): string {
  return v7();
}

/** An unguessable value that is safe in a URL. */
export function newToken(): string {
  return randomBytes(32).toString("base64url");
}
