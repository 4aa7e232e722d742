import { log } from "./log";
import { type Failure, isRefusal } from "./refusal";

/** Words any error for the user. What was not a refusal goes to the log, and its details stay there. */
export function toFailure(error: unknown): Failure {
  if (isRefusal(error)) return { ok: false, kind: error.kind, message: error.message, fields: error.fields };
  log.error({ err: error }, "request failed");
  return {
    ok: false,
    kind: "unavailable",
    message: "Something went wrong on the server, and nothing was changed. Try again.",
    fields: {},
  };
}
