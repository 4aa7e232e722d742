import type { InputRefused } from "@/lib/engine/problems";
import { log } from "./log";
import { type Failure, isRefusal } from "./refusal";
import { storageFaultIn } from "./storage-fault";

const PROBLEMS_WORDED = 5;

/** Words any error for the user. What was not a refusal goes to the log, and its details stay there. */
export function toFailure(error: unknown): Failure {
  if (isRefusal(error)) return { ok: false, kind: error.kind, message: error.message, fields: error.fields };
  if (error instanceof Error && error.name === "InputRefused") {
    const { problems } = error as InputRefused;
    const fields = Object.fromEntries(problems.map(({ path, text }) => [path.replace(/\[(\d+)\]/g, ".$1"), text]));
    const message = [...new Set(problems.map(({ text }) => text))].slice(0, PROBLEMS_WORDED).join(" ");
    return { ok: false, kind: "invalid", message, fields };
  }
  log.error({ err: error }, "request failed");
  return {
    ok: false,
    kind: "unavailable",
    message:
      storageFaultIn(error)?.message ?? "Something went wrong on the server, and nothing was changed. Try again.",
    fields: {},
  };
}
